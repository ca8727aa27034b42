// What a waiver is to a fee: staff let a guest off the credit that a late cancellation or a no-show lost.
import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import { nameOfSubscription } from "../../schedule/keepers.ts";
import { type Booking, hasLostCredit } from "../state/booking.ts";
import { hasEndedBy, quotaPeriodAt } from "../state/credit.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";

export interface ReturnCredit {
  type: "return_credit";
  actor: Actor;
  reason: string;
}

export function returnCredit(booking: Booking, { actor, reason }: ReturnCredit, { nowMs, usageOf }: Facts): Decision {
  const { credit, place } = booking;
  if (!credit || !hasLostCredit(booking)) return refuse("invalid_transition", "no_lost_credit");
  // Credits do not carry over, so the guest would be told of one that they cannot spend.
  if (quotaPeriodAt(credit, place.startsAtMs).toMs <= nowMs) return refuse("invalid_transition", "credit_period_over");
  if (hasEndedBy(usageOf(nameOfSubscription(credit.subscription)), nowMs))
    return refuse("invalid_transition", "credit_plan_over");
  return accept({ type: "credit_returned", actor, data: {}, personal: { reason } });
}
