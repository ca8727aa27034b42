// A booking follows its subscription: it loses its credit when its time stops being covered, and gets it back.
import type { Actor } from "../../core/events.ts";
import { isRefusal } from "../../core/refusal.ts";
import { claimsOf } from "../../schedule/claims.ts";
import { nameOfSubscription } from "../../schedule/keepers.ts";
import type { Price } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import { creditDemand, hasEndedBy, isCovered } from "../state/credit.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";
import { isOccupying } from "../state/vocabulary.ts";
import { plainFeeMinorOf } from "./fees.ts";
import { priceOf, withRebate } from "./price.ts";

/** That a subscriber cancelled their own subscription: when, and from when it covers nothing. */
export interface OwnEnd {
  atMs: number;
  fromMs: number;
}

export interface ReviewCredit {
  type: "review_credit";
  actor: Actor;
  ownEnd?: OwnEnd | undefined;
}

const ordinaryPriceOf = ({ place, price }: Booking, { service }: Facts): Price | null =>
  priceOf(service, place.attendees, price?.addOns ?? [], price ?? null);

/** Ending one's own plan escapes no fee that was due at that moment. */
function withdrawn(booking: Booking, { actor, ownEnd }: Omit<ReviewCredit, "type">, facts: Facts): Draft {
  const price = ordinaryPriceOf(booking, facts);
  const own = ownEnd &&
    ownEnd.fromMs <= booking.place.startsAtMs && {
      isGuestsDoing: true,
      feeFloorMinor: plainFeeMinorOf(booking, ownEnd.atMs),
    };
  return { type: "credit_withdrawn", actor, data: { claimId: facts.claimId, ...(price && { price }), ...own } };
}

export function reviewCredit(booking: Booking, command: ReviewCredit, facts: Facts): Decision {
  const { credit, place, isCreditWithdrawn = false } = booking;
  if (!credit || !isOccupying(booking.status) || place.startsAtMs <= facts.nowMs) return accept();
  const isPaidFor = isCreditWithdrawn
    ? !isRefusal(creditDemand(credit, { ...booking, isCreditWithdrawn: false }, booking, facts.usageOf))
    : isCovered(facts.usageOf(nameOfSubscription(credit.subscription)), place.startsAtMs);
  if (isPaidFor !== isCreditWithdrawn) return accept();

  // All of a booking's claims have one id, so the others are renewed with the credit.
  const demands = claimsOf(facts.service, place).map((claim) => ({ ...claim, limit: null }));
  if (!isPaidFor) return { events: [withdrawn(booking, command, facts)], demands };
  const price = withRebate(ordinaryPriceOf(booking, facts), place.attendees, credit);
  return {
    events: [
      { type: "credit_restored", actor: command.actor, data: { claimId: facts.claimId, ...(price && { price }) } },
    ],
    demands,
  };
}

/** What goes before an offer to a waiter whose plan has ended. */
export function withoutEndedPlan(waiter: Booking, actor: Actor, facts: Facts): Draft[] {
  if (!waiter.credit) return [];
  const usage = facts.usageOf(nameOfSubscription(waiter.credit.subscription));
  return hasEndedBy(usage, waiter.place.startsAtMs) ? [withdrawn(waiter, { actor }, facts)] : [];
}
