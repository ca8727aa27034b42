import type { JSX } from "preact";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { type Answer, api } from "../../../api/client.ts";
import { formatDateTime, formatZone } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { Terms, termsOf } from "../../../ui/booking/Terms.tsx";
import { OwnTime, zoneOf } from "../../../ui/booking/When.tsx";
import { Link } from "../../../ui/router.tsx";
import { StatusBadge } from "../../../ui/StatusBadge.tsx";
import { SummaryList } from "../../../ui/SummaryList.tsx";
import { slots } from "../../../ui/schedule/strings.ts";
import { useLoad } from "../../../ui/useLoad.ts";
import { useBooking } from "../useBooking.ts";
import { type Headline, Receipt, verifyHeadlineOf } from "./Receipt.tsx";
import { checkout } from "./strings.ts";

type Booked = Answer<"POST /api/bookings">;

const text = checkout.repeat;

function DateLink({ booking, manageUrl }: Booked): JSX.Element {
  const link = new URL(manageUrl, location.href);
  return (
    <li>
      <Link href={link.pathname + link.search + link.hash}>{formatDateTime(booking.startsAt, zoneOf(booking))}</Link>
      <StatusBadge status={booking.status} />
    </li>
  );
}

export function SeriesConfirmation({ first, series }: { first: Booked; series: Booked[] }): JSX.Element {
  const target = { params: { reference: first.booking.reference }, token: first.manageToken };
  const own = useBooking(first.booking.reference, first.manageToken).data;
  const { status } = own?.booking ?? first.booking;
  // Back can lead here after a move or a cancellation, and must not show the old truth.
  const latest = useLoad(
    (signal) => api("GET /api/bookings/manage/:reference/series", { ...target, signal }),
    [first, status],
  );
  const dates = latest.data?.bookings ?? series;
  const { serviceName, name, email, timezone, startsAt, price, attendees } = first.booking;
  const terms = own?.terms;
  const toVerify = verifyHeadlineOf(own?.booking ?? first.booking);
  const zone = zoneOf(first.booking);
  const isAll = (wanted: string): boolean => dates.every(({ booking }) => booking.status === wanted);
  const isAsBooked = dates.every(
    ({ booking }) => isLive(booking.status) && booking.price?.totalMinor === price?.totalMinor,
  );
  const headline: Headline = isAll("confirmed")
    ? { icon: "check", title: checkout.confirmedTitle, lead: text.confirmed(dates.length) }
    : isAll("pending")
      ? { icon: "clock", title: checkout.pendingTitle, lead: checkout.pendingText }
      : { icon: "dash", title: checkout.changedTitle };
  const link = new URL(first.manageUrl, location.href).href;
  const { labels } = common;

  return (
    <div class="stack-large">
      <Receipt {...(toVerify ?? headline)} link={link} linkText={toVerify ? checkout.verifyLinkText : text.linkText}>
        <section class="card stack">
          <h2>{serviceName}</h2>
          <p class="muted small">{slots.timesIn(formatZone(zone, startsAt))}</p>
          <OwnTime startsAt={startsAt} shown={zone} own={timezone} />
          <ol class="series-dates">
            {dates.map((each) => (
              <DateLink key={each.booking.reference} {...each} />
            ))}
          </ol>
          <SummaryList
            rows={[
              { label: labels.attendees, value: attendees > 1 && common.people(attendees) },
              { label: labels.name, value: name },
              { label: labels.email, value: email },
            ]}
          />
          {price && isAsBooked && (
            <PriceSummary price={price} attendees={attendees} dates={dates.length}>
              <Terms
                terms={terms && termsOf(terms)}
                price={price}
                zone={zone}
                isSeries={dates.length > 1}
                isUnconfirmed={!isAll("confirmed")}
              />
            </PriceSummary>
          )}
        </section>
      </Receipt>
      <p>
        <Link class="button" href="/book">
          {checkout.bookAnother}
        </Link>
      </p>
    </div>
  );
}
