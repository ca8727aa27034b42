import type { JSX } from "preact";
import { awaitsVerification, isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { api } from "../../../api/client.ts";
import { formatDateTime } from "../../../language/format.ts";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { Terms, termsOf } from "../../../ui/booking/Terms.tsx";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { useLoad } from "../../../ui/useLoad.ts";
import { Appointment } from "../summary/Appointment.tsx";
import { useBooking } from "../useBooking.ts";
import { CHANGED, headlineOf, pathOf, Receipt } from "./Receipt.tsx";
import type { Booked } from "./request.ts";
import { checkout } from "./strings.ts";

export function SeriesConfirmation({ first, series }: { first: Booked; series: Booked[] }): JSX.Element {
  const target = { params: { reference: first.booking.reference }, token: first.manageToken };
  const own = useBooking(first.booking.reference, first.manageToken).data;
  const { booking } = own ?? first;
  const { status, price, attendees } = booking;
  // Back can lead here after a move or a cancellation, and must not show the old truth.
  const latest = useLoad(
    (signal) => api("GET /api/bookings/manage/:reference/series", { ...target, signal }),
    [first, status],
  );
  const dates = latest.data?.bookings ?? series;
  const isAlike = awaitsVerification(booking) || dates.every((date) => date.booking.status === status);
  const isAsBooked = dates.every(
    (date) => isLive(date.booking.status) && date.booking.price?.totalMinor === price?.totalMinor,
  );
  const confirmed = status === "confirmed" && { lead: checkout.repeat.confirmed(dates.length) };

  return (
    <Receipt
      headline={isAlike ? { ...headlineOf(booking), ...confirmed } : CHANGED}
      booking={booking}
      manageUrl={first.manageUrl}
      canMail={own?.canMail}
      appointment={<Appointment bookings={[booking]} />}
    >
      <div>
        <ol class="series-dates" aria-label={checkout.repeat.dates(dates.length)}>
          {dates.map((date) => (
            <li key={date.booking.reference}>
              <Link href={pathOf(date.manageUrl)}>{formatDateTime(date.booking.startsAt, zoneOf(date.booking))}</Link>
              {!(isAlike && isLive(status)) && <StatusBadge status={date.booking.status} />}
            </li>
          ))}
        </ol>
        {price && isAsBooked && (
          <div class="checkout-terms">
            <PriceSummary price={price} attendees={attendees} dates={dates.length} />
            <Terms
              terms={own?.terms && termsOf(own.terms)}
              price={price}
              zone={zoneOf(booking)}
              isSeries={dates.length > 1}
              isUnconfirmed={!isAlike || status !== "confirmed"}
            />
          </div>
        )}
      </div>
    </Receipt>
  );
}
