import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { BookingBadge } from "../parts/BookingBadge.tsx";
import { balanceOf } from "../record/lines.ts";
import { panelText as text } from "./strings.ts";
import "../../../ui/StatusBadge.css";
import "./StateBadges.css";

const Ticked = ({ children }: { children: string }): JSX.Element => (
  <span class="badge good">
    <Icon name="check" />
    {children}
  </span>
);

/** Whether the guest is here, and whether they have paid. In a list, `isBrief` leaves out that it is confirmed. */
export function StateBadges({ booking, isBrief }: { booking: BookingView; isBrief?: boolean }): JSX.Element {
  const { status, checkedInAt, account, price } = booking;
  const isConfirmed = status === "confirmed";
  return (
    <p class="state-badges">
      {isConfirmed && checkedInAt ? (
        <Ticked>{text.arrived}</Ticked>
      ) : (
        !(isBrief && isConfirmed) && <BookingBadge booking={booking} />
      )}
      {price && account && account.balanceMinor !== 0 && (
        <span class="badge balance">{balanceOf(account.balanceMinor, price.currency)}</span>
      )}
      {account?.balanceMinor === 0 && account.paidMinor > 0 && <Ticked>{text.paid}</Ticked>}
    </p>
  );
}
