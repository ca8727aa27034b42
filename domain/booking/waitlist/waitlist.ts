// A place in line, the offer that follows and the booking that it becomes are one identity.

import type { Actor } from "../../core/events.ts";
import { SYSTEM } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { withGenerations } from "../../schedule/generations.ts";
import { durationOf, type Offer, offerWith, termsWith, unavailable, type Wish } from "../../schedule/placement.ts";
import { firstChoiceOf } from "../../schedule/vacancy.ts";
import { wishOfMover } from "../intake/intake.ts";
import { findOffer, findSeat } from "../intake/seat.ts";
import { checkStillOpen } from "../lifecycle/assign.ts";
import type { Book } from "../lifecycle/book.ts";
import { confirm } from "../lifecycle/change.ts";
import { confirmedUnless, created, wishOfArrival } from "../lifecycle/opening.ts";
import { stepsAhead, type Verifying } from "../lifecycle/verify.ts";
import { agreeAndFind, priceAtRate } from "../pricing/person-price.ts";
import { withoutEndedPlan } from "../pricing/plan-cover.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";
import { hasLapsed } from "./hold.ts";

export interface Queue extends Omit<Book, "type"> {
  type: "queue";
}

export interface OfferStep extends Verifying {
  type: "offer" | "accept";
  actor: Actor;
}

function awaitedOffer(
  command: Queue,
  wish: Wish,
  facts: Facts,
): (Offer & { amountMinor?: number | undefined }) | Refusal {
  const found = findOffer(command, wish, facts);
  if (isRefusal(found)) return found;
  const staff = firstChoiceOf(found.offer);
  return { ...offerWith(found.offer, staff), amountMinor: termsWith(wish, staff)?.amountMinor };
}

/** Whoever joins the line for a time that has just come free is offered it next, so joining never looks at usage. */
export function queue(command: Queue, facts: Facts): Decision {
  const wish = wishOfArrival(command, facts);
  if (isRefusal(wish)) return wish;
  if (!facts.service.waitlist) return unavailable("no_waitlist");
  // Staff may book a time that is under way, but a line ends at the start.
  if (command.startsAtMs <= facts.nowMs) return unavailable("past");
  const deal = agreeAndFind(facts.service, command, wish, () => awaitedOffer(command, wish, facts));
  if (isRefusal(deal)) return deal;
  const { found, agreed } = deal;
  const { place, capacity } = found;
  if (capacity < (place.isClass ? place.attendees : 1)) {
    return refuse("slot_unavailable", "party_too_large", { values: { limit: capacity }, field: "attendees" });
  }
  return accept(
    created(
      command,
      {
        status: "waitlisted",
        needsConfirmation: false,
        place: withGenerations(facts.catalog, place),
        wish,
        contact: agreed.contact,
        ...agreed.terms,
      },
      facts,
    ),
  );
}

/** Staff put them in line past the lead time, the cutoff and the horizon, so those must not keep the offer from them. */
const isDeskWaiter = ({ source }: Booking): boolean => source === "desk";

export function offer(booking: Booking, { actor }: OfferStep, facts: Facts): Decision {
  if (booking.status !== "waitlisted") return refuse("invalid_transition", "already_over");
  const { startsAtMs } = booking.place;
  const wish = wishOfMover(facts.service, booking, {});
  const asksAsStaff = isDeskWaiter(booking) && facts.service.active && facts.nowMs < startsAtMs;
  const asker: Actor = asksAsStaff ? { type: "staff" } : actor;
  const seat = isRefusal(wish) ? wish : findSeat({ actor: asker, startsAtMs }, wish, facts);
  if (isRefusal(seat)) return seat;

  const expiresAtMs = Math.min(facts.nowMs + facts.service.offerSeconds * 1000, startsAtMs);
  const withdrawal = withoutEndedPlan(booking, actor, facts);
  const waiter = withdrawal.length > 0 ? { ...booking, isCreditWithdrawn: true } : booking;
  const price = priceAtRate(facts.service, waiter, seat.amountMinor);
  const data = { place: seat.place, claimId: facts.claimId, expiresAtMs, ...(price && { price }) };
  return {
    events: [seat.checked, ...withdrawal, { type: "offered", actor, data }],
    demands: seat.demands.map((demand) => ({ ...demand, isOffer: true })),
  };
}

export function acceptOffer(booking: Booking, command: OfferStep, facts: Facts): Decision {
  const { actor } = command;
  if (booking.isInvitation) {
    const confirmed = confirm(booking, { type: "confirm", actor }, facts);
    return isRefusal(confirmed) || actor.type === "staff"
      ? confirmed
      : (checkStillOpen(booking.place, facts) ?? confirmed);
  }
  const isOpen = booking.stage === "line" && booking.status === "held" && !hasLapsed(booking, facts.nowMs);
  if (!isOpen) return refuse("invalid_transition", "no_offer");
  const needsConfirmation = facts.service.requiresConfirmation && actor.type === "guest";
  const steps = stepsAhead(command, needsConfirmation, booking.place.startsAtMs, facts);
  // Its keepers ask about it only when the offer ends, and answering early must not cost the guest time.
  if (steps.verifyByMs !== undefined) steps.verifyByMs = Math.max(steps.verifyByMs, booking.expiresAtMs ?? 0);
  const events: Draft[] = [{ type: "accepted", actor, data: steps }, ...confirmedUnless(steps)];
  if (actor.type === "guest" && !facts.service.active) return unavailable("service_inactive");
  const closed = checkStillOpen(booking.place, facts);
  if (!closed) return accept(...events);
  // Only its person may be away, and another free. Asked as the offer was, the lead time is forgiven.
  const { startsAtMs, staff, resources } = booking.place;
  const wish = wishOfMover(facts.service, booking, {});
  const seat = isRefusal(wish) ? wish : findSeat({ actor: { type: "staff" }, startsAtMs }, wish, facts);
  if (isRefusal(seat)) return closed;
  const data = { place: seat.place, claimId: facts.claimId, previous: { staff, resources } };
  return {
    events: [seat.checked, { type: "assigned", actor: SYSTEM, data }, ...events],
    demands: seat.demands.map((demand) => ({ ...demand, isOffer: true })),
  };
}

/** Equal for waiters who fit or do not fit together, so that only the first of them need be tried. */
export function wishKeyOf(booking: Booking): string {
  const { place, preferredStaff, credit } = booking;
  const key = `${place.startsAtMs} ${durationOf(place)} ${place.isClass ? place.attendees : 1} ${preferredStaff ?? ""} ${credit?.subscription ?? ""}`;
  return `${key}${place.extraMinutes ? ` +${place.extraMinutes}` : ""}${isDeskWaiter(booking) ? " desk" : ""}`;
}
