import type { JSX } from "preact";
import type { Outcome } from "../../../domain/disruptions/routes.ts";
import { formatMoney } from "../../language/money.ts";
import { Guest } from "./Guest.tsx";
import { disruptionText } from "./strings.ts";

const text = disruptionText.session;

/** What a job could not do for one guest. */
export function followUpsOf({ action, detail, booking }: Outcome): string[] {
  const { name, email, account, price } = booking;
  const refundMinor = action === "cancelled" ? -(account?.balanceMinor ?? 0) : 0;
  return [
    action === "failed" && detail,
    name !== null && email === null && text.phone,
    refundMinor > 0 && price && text.refund(formatMoney(refundMinor, price.currency)),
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
