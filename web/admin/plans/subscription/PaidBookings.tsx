import type { JSX } from "preact";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { formatDateTime } from "../../../language/format.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Link } from "../../../ui/router.tsx";
import { bookingAddress } from "../../desk/address.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import type { PaidBooking, Statement } from "./record.ts";
import { subscriptionText } from "./strings.ts";

const text = subscriptionText.bookings;

/** Some or all of the record's bookings, each linked, and flagged where it is not covered. */
export function PaidBookings({ record, bookings }: { record: Statement; bookings: PaidBooking[] }): JSX.Element {
  return (
    <div>
      <ul class="plain-list panel-rows">
        {bookings.map(({ booking, isCovered }) => (
          <li key={booking.reference}>
            <div>
              <Link href={bookingAddress(booking.reference)}>
                {formatDateTime(booking.startsAt, booking.serviceTimezone)} · {booking.serviceName}
              </Link>
              <BookingAlerts reference={booking.reference} except={record.customer?.alerts} />
            </div>
            {!isCovered && (
              <span class="badge warn">
                <Icon name="barred" />
                {text.uncovered}
              </span>
            )}
          </li>
        ))}
      </ul>
      {record.bookings.length >= LIMITS.pageSize && <p class="muted small">{text.truncated(LIMITS.pageSize)}</p>}
    </div>
  );
}
