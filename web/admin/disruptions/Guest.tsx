import type { JSX } from "preact";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { Link } from "../../ui/router.tsx";
import { bookingAddress } from "../desk/address.ts";
import { nameOf } from "../desk/customer/wording.ts";
import { PhoneLink } from "../desk/PhoneLink.tsx";
import { disruptionText as text } from "./strings.ts";
import "./disruptions.css";

/** A guest's name, which leads to their booking, and the way to reach them. */
export function Guest({ booking }: { booking: BookingView }): JSX.Element {
  const { reference, phone, email } = booking;
  return (
    <p class="guest-to-reach">
      <Link href={bookingAddress(reference)}>
        <strong>{nameOf(booking)}</strong>
      </Link>
      {phone ? <PhoneLink phone={phone} /> : <span class="muted small">{email ?? text.noPhone}</span>}
    </p>
  );
}
