import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { admin } from "../../../staff/strings.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { BookingTime } from "./BookingTime.tsx";

/** The booking that a dialog is about, since the dialog covers the page. */
export function Subject({ booking }: { booking: BookingView }): JSX.Element {
  return (
    <div>
      <p>
        <strong>{booking.name ?? admin.nameless}</strong> · <span class="unbroken">{booking.serviceName}</span>
      </p>
      <p class="muted">
        <BookingTime booking={booking} withZone />
      </p>
      <BookingAlerts reference={booking.reference} />
    </div>
  );
}
