// A hold keeps a place while its guest types, and becomes their booking under the same reference.

import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { hasOwnLengths } from "../../schedule/own-terms.ts";
import { minutesWith, ownMinutesOf, termsWith, type Wish } from "../../schedule/placement.ts";
import { findOffer, findSeat, type Seat } from "../intake/seat.ts";
import type { Book } from "../lifecycle/book.ts";
import { expiry } from "../lifecycle/no-show.ts";
import { type Arrival, confirmedUnless, created, preferencesOf, wishOfArrival } from "../lifecycle/opening.ts";
import { stepsAhead } from "../lifecycle/verify.ts";
import { agreeAndFind } from "../pricing/person-price.ts";
import { checkAddOns } from "../pricing/terms.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import { dueAtMsOf } from "../state/due.ts";
import type { Draft } from "../state/events.ts";

export interface Hold extends Arrival {
  type: "hold";
}

export interface Submit extends Omit<Book, "type"> {
  type: "submit";
}

/** Ends a hold, an offer, a place in line, an unverified booking, a request or a no-show whose time is up. */
export interface Lapse {
  type: "lapse";
  actor: Actor;
  /** Another part of its visit is due, and they end together. */
  isWithVisit?: boolean;
}

export const hasLapsed = ({ expiresAtMs }: Booking, nowMs: number): boolean =>
  expiresAtMs !== null && expiresAtMs <= nowMs;

export const tooManyHolds = (waitMs: number): Refusal =>
  refuse("rate_limited", "too_many_holds", { values: { seconds: Math.max(1, Math.ceil(waitMs / 1000)) } });

export function hold(command: Hold, facts: Facts): Decision {
  const wish = wishOfArrival(command, facts);
  if (isRefusal(wish)) return wish;
  const seat = checkAddOns(facts.service, command.addOns) ?? findSeat(command, wish, facts);
  if (isRefusal(seat)) return seat;

  const expiresAtMs = facts.nowMs + facts.service.holdSeconds * 1000;
  const opening = {
    status: "held",
    expiresAtMs,
    needsConfirmation: false,
    place: seat.place,
    wish,
    contact: null,
  } as const;
  return { events: [created(command, opening, facts), seat.checked], demands: seat.demands };
}

/** Add-ons apart, which the guest may still change on the form. */
function holdsWhatIsWished(held: Booking, command: Submit, wish: Wish, nowMs: number): boolean {
  const { place } = held;
  const ownMinutes = minutesWith(wish, place.staff) - (wish.extraMinutes ?? 0);
  const isSameTime = command.startsAtMs === place.startsAtMs && ownMinutes === ownMinutesOf(place);
  const isSameParty = wish.attendees === place.attendees && (wish.staff === null || wish.staff === place.staff);
  return held.status === "held" && !hasLapsed(held, nowMs) && isSameTime && isSameParty;
}

/** The place that the hold has, where it needs no new claims, or else one that is free. */
function seatAfterHold(
  held: Booking,
  command: Submit,
  wish: Wish,
  facts: Facts,
): Seat | Pick<Seat, "place" | "amountMinor"> | Refusal {
  if (facts.seat) return facts.seat;
  const { place } = held;
  const isHeld = holdsWhatIsWished(held, command, wish, facts.nowMs);
  // A lead time that ran out while the guest typed is forgiven; a closure since then is not.
  const then = isHeld ? { ...facts, nowMs: held.createdAtMs } : facts;
  // A credit is one more claim, and all of a booking's claims are taken together. A time to verify may be
  // earlier than the one that the hold's keepers know.
  const hasAllClaims = isHeld && wish.extraMinutes === place.extraMinutes && !command.credit && !command.mustVerify;
  if (hasAllClaims && !isRefusal(findOffer(command, { ...wish, staff: place.staff }, then)))
    return { place, amountMinor: termsWith(wish, place.staff)?.amountMinor };
  return findSeat(command, wish, then, place.staff);
}

/** What the request leaves unsaid is as it was held. */
export function wishAfterHold(held: Booking, command: Submit, facts: Pick<Facts, "service">): Wish | Refusal {
  const heldMinutes = hasOwnLengths(facts.service) ? undefined : ownMinutesOf(held.place);
  const { durationMinutes = heldMinutes, attendees = held.place.attendees } = command;
  const staff = command.staff ?? held.preferredStaff ?? undefined;
  return wishOfArrival({ ...command, durationMinutes, attendees, staff }, facts);
}

/** A hold that has lapsed, or is for something else, gives no right: the guest then asks like any newcomer. */
export function submit(held: Booking, command: Submit, facts: Facts): Decision {
  if (held.stage !== "draft" || held.status === "cancelled")
    return refuse("invalid_transition", "hold_used", { field: "hold" });
  if (held.visit && !facts.seat) return refuse("invalid_input", "hold_of_other_service", { field: "hold" });
  const wish = wishAfterHold(held, command, facts);
  if (isRefusal(wish)) return wish;

  const deal = agreeAndFind(facts.service, command, wish, () => seatAfterHold(held, command, wish, facts));
  if (isRefusal(deal)) return deal;
  const { found: seat, agreed } = deal;

  const steps = stepsAhead(command, facts.service.requiresConfirmation, command.startsAtMs, facts);
  const submitted = (claimId: string): Draft[] => [
    {
      type: "submitted",
      actor: command.actor,
      data: { place: seat.place, claimId, ...preferencesOf(command, wish, facts), ...agreed.terms, ...steps },
      personal: agreed.contact,
    },
    ...confirmedUnless(steps),
  ];
  if (!("demands" in seat)) return accept(...submitted(held.claimId));
  return { events: [seat.checked, ...submitted(facts.claimId)], demands: seat.demands };
}

export function lapse(booking: Booking, { actor, isWithVisit }: Lapse, { nowMs, catalog }: Facts): Decision {
  const dueAtMs = booking.status === "waitlisted" ? booking.place.startsAtMs : dueAtMsOf(booking);
  if (!isWithVisit && (dueAtMs === null || dueAtMs > nowMs)) return accept();
  return accept(expiry(booking, actor, catalog, nowMs));
}
