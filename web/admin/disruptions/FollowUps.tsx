import type { JSX } from "preact";
import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import type { Outcome } from "../../../domain/disruptions/routes.ts";
import { formatMoney } from "../../language/money.ts";
import { Guest } from "./Guest.tsx";
import { disruptionText } from "./strings.ts";

const text = disruptionText.session;

/** For a booking that was cancelled after it was paid. */
export const refundOf = ({ account, price }: BookingView): string | null =>
  account && price && account.balanceMinor < 0 ? text.refund(formatMoney(-account.balanceMinor, price.currency)) : null;

/** What a job could not do for one guest. */
export function followUpsOf({ action, detail, booking }: Outcome): string[] {
  return [
    action === "failed" && detail,
    booking.name !== null && booking.email === null && text.phone,
    action === "cancelled" && refundOf(booking),
  ].flatMap((line) => line || []);
}

export function FollowUps({ outcomes }: { outcomes: Outcome[] }): JSX.Element | null {
  const left = outcomes.filter((outcome) => followUpsOf(outcome).length > 0);
  if (left.length === 0) return null;
  return (
    <div class="disruption-lines">
      <h3>{text.followUp}</h3>
      <ul class="ruled-list">
        {left.map((outcome) => (
          <li key={outcome.reference}>
            <Guest booking={outcome.booking} />
            <p class="small">{followUpsOf(outcome).join(" ")}</p>
          </li>
        ))}
      </ul>
    </div>
  );
}
