import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { formatInstant, formatShortDate, formatTimeRange, zoneCity } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { admin } from "../../../staff/strings.ts";
import { bookingAddress } from "../../desk/address.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { type RecordRow, RecordTable } from "../../desk/listing/RecordTable.tsx";
import { BookingBadge } from "../parts/BookingBadge.tsx";
import { nameAndReadingOf, positionOf } from "../parts/wording.ts";
import { list } from "./strings.ts";

function rowOf(booking: BookingView): RecordRow {
  const { reference, startsAt, endsAt, serviceTimezone: zone } = booking;
  return {
    href: bookingAddress(reference),
    who: [nameAndReadingOf(booking), booking.email ?? booking.phone],
    alerts: <BookingAlerts reference={reference} />,
    when: [formatShortDate(startsAt, zone), `${formatTimeRange(startsAt, endsAt, zone)} · ${zoneCity(zone)}`],
    what: [
      booking.serviceName,
      [common.people(booking.attendees), booking.staffName, booking.visit && positionOf(booking)]
        .filter(Boolean)
        .join(" · "),
    ],
    badge: <BookingBadge booking={booking} />,
    reference,
    since: list.booked(formatInstant(booking.createdAt, zone, { dateStyle: "medium" })),
  };
}

export const BookingsTable = ({ bookings }: { bookings: BookingView[] }): JSX.Element => (
  <RecordTable
    label={admin.pages.bookings}
    headings={[list.guest, common.labels.when, common.labels.service, common.labels.reference]}
    rows={bookings.map(rowOf)}
  />
);
