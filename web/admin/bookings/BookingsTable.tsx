import type { JSX } from "preact";
import type { BookingView } from "../../../domain/api/views.ts";
import { formatReference } from "../../../domain/booking/reference.ts";
import { admin } from "../../strings/admin.ts";
import { list } from "../../strings/admin-list.ts";
import { common } from "../../strings/common.ts";
import { formatInstant, formatShortDate, formatTimeRange, zoneCity } from "../../strings/format.ts";
import { Link } from "../../ui/router.tsx";
import { BookingBadge } from "../desk/booking/BookingBadge.tsx";
import "../desk/listing/RecordTable.css";

const { labels } = common;
const HEADINGS = [list.guest, labels.when, labels.service, labels.status, labels.reference];

function Row({ booking }: { booking: BookingView }): JSX.Element {
  const { reference, startsAt, endsAt, serviceTimezone: zone } = booking;
  return (
    <tr>
      <th scope="row" class="cell-guest">
        <Link href={`/admin/bookings/${reference}`}>{booking.name ?? admin.nameless}</Link>
        <small>{booking.email ?? booking.phone}</small>
      </th>
      <td class="cell-when">
        <span>{formatShortDate(startsAt, zone)}</span>{" "}
        <small>
          {formatTimeRange(startsAt, endsAt, zone)} · {zoneCity(zone)}
        </small>
      </td>
      <td class="cell-service">
        <span>{booking.serviceName}</span>{" "}
        <small>{[common.people(booking.attendees), booking.staffName].filter(Boolean).join(" · ")}</small>
      </td>
      <td class="cell-status">
        <BookingBadge booking={booking} />
      </td>
      <td class="cell-reference">
        <code>{formatReference(reference)}</code>{" "}
        <small>{list.booked(formatInstant(booking.createdAt, zone, { dateStyle: "medium" }))}</small>
      </td>
    </tr>
  );
}

/** A table where there is room for one, and a card for each row where there is not. */
export function BookingsTable({ bookings }: { bookings: BookingView[] }): JSX.Element {
  return (
    <table class="bookings" aria-label={admin.pages.bookings}>
      <thead>
        <tr>
          {HEADINGS.map((heading) => (
            <th key={heading} scope="col" class="eyebrow">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {bookings.map((booking) => (
          <Row key={booking.reference} booking={booking} />
        ))}
      </tbody>
    </table>
  );
}
