import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/api/views.ts";
import { admin } from "../../../strings/admin.ts";
import { formatWhen, zoneCity } from "../../../strings/format.ts";

/** The booking that a dialog is about, since the dialog covers the page. */
export function Subject({ booking }: { booking: BookingView }): JSX.Element {
  const zone = booking.serviceTimezone;
  return (
    <div>
      <p>
        <strong>{booking.name ?? admin.nameless}</strong> · {booking.serviceName}
      </p>
      <p class="muted">
        {formatWhen(booking.startsAt, booking.endsAt, zone)} · {zoneCity(zone)}
      </p>
    </div>
  );
}
