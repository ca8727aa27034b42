import type { ComponentChildren, JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { common } from "../../../language/strings.ts";
import { admin } from "../../../staff/strings.ts";
import { Link } from "../../../ui/router.tsx";
import { Empty } from "../../../ui/states.tsx";
import { bookingAddress } from "../../desk/address.ts";
import { BookingAlerts } from "../../desk/customer/booking-alerts.tsx";
import { bookingText } from "../strings.ts";
import { nameAndReadingOf } from "./wording.ts";
import "./BookingRows.css";

interface RowProps {
  booking: BookingView;
  when: ComponentChildren;
  /** Lines under the guest and the service. */
  remarks: ComponentChildren;
  /** What can be done with it. */
  children: ComponentChildren;
}

export function BookingRow({ booking, when, remarks, children }: RowProps): JSX.Element {
  const { attendees, series } = booking;
  const facts = [
    booking.serviceName,
    booking.staffName,
    attendees > 1 && common.people(attendees),
    series && bookingText.series.position(series.index + 1, series.count),
  ];
  return (
    <li class="booking-row">
      <div>{when}</div>
      <div>
        <Link href={bookingAddress(booking.reference)}>
          <strong>{nameAndReadingOf(booking) ?? admin.nameless}</strong>
        </Link>
        <p class="muted small">{facts.filter(Boolean).join(" · ")}</p>
        <BookingAlerts reference={booking.reference} />
        {remarks}
      </div>
      {children}
    </li>
  );
}

/** Bookings for staff to work through. `none` is what to say when there are none. */
export function BookingRows({ none, children }: { none?: string; children: JSX.Element[] }): JSX.Element {
  if (children.length > 0) return <ul class="card booking-rows plain-list">{children}</ul>;
  return (
    <div class="card booking-rows">
      <Empty>{none}</Empty>
    </div>
  );
}
