// A booking follows its subscription: it loses its credit when its time stops being covered, and gets it back.
import type { Actor } from "../../core/events.ts";
import { isRefusal } from "../../core/refusal.ts";
import { claimsOf } from "../../schedule/claims.ts";
import { nameOfSubscription } from "../../schedule/keepers.ts";
import type { Booking } from "../state/booking.ts";
import { creditDemand, isCovered } from "../state/credit.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import { isOccupying } from "../state/vocabulary.ts";
import { priceOf, withRebate } from "./price.ts";

export interface ReviewCredit {
  type: "review_credit";
  actor: Actor;
}

export function reviewCredit(booking: Booking, { actor }: ReviewCredit, facts: Facts): Decision {
  const { credit, place, price: agreed = null, isCreditWithdrawn = false } = booking;
  if (!credit || !isOccupying(booking.status) || place.startsAtMs <= facts.nowMs) return accept();
  const isPaidFor = isCreditWithdrawn
    ? !isRefusal(creditDemand(credit, { ...booking, isCreditWithdrawn: false }, booking, facts.usageOf))
    : isCovered(facts.usageOf(nameOfSubscription(credit.subscription)), place.startsAtMs);
  if (isPaidFor !== isCreditWithdrawn) return accept();

  const ordinary = priceOf(facts.service, place.attendees, agreed?.addOns ?? [], agreed);
  const price = isPaidFor ? withRebate(ordinary, place.attendees, credit) : ordinary;
  const data = { claimId: facts.claimId, ...(price && { price }) };
  return {
    events: [{ type: isPaidFor ? "credit_restored" : "credit_withdrawn", actor, data }],
    // All of a booking's claims have one id, so the others are renewed with the credit.
    demands: claimsOf(facts.service, place).map((claim) => ({ ...claim, limit: null })),
  };
}
