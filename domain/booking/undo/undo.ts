// An undo is the event that says the opposite, such as a move back, with whatever else it takes to leave the booking
// exactly as it was. So whoever follows the log need not know of undoing.

import { serviceById } from "../../catalog/catalog.ts";
import { type Actor, stamped } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { keeperOf } from "../../schedule/keepers.ts";
import { unavailable } from "../../schedule/placement.ts";
import { holdsAlready, renewal } from "../lifecycle/assign.ts";
import { type Booking, serviceIdOf } from "../state/booking.ts";
import { type Acceptance, type Decision, type Facts, NO_BOOKING } from "../state/decision.ts";
import { checkInByMsOf, dueAtMsOf } from "../state/due.ts";
import type { BookingEvent, Draft, EventOf, Together, Undoing } from "../state/events.ts";
import { fold } from "../state/evolve.ts";
import { claimsHeldBy } from "../state/held-claims.ts";
import { mailDueAtMsOf } from "../state/telling.ts";
import { isOccupying } from "../state/vocabulary.ts";
import { type Action, heardAtMsOf, undoableAt } from "./actions.ts";
import { reclaim } from "./reclaim.ts";

export interface Undo {
  type: "undo";
  actor: Actor;
  /** That of the booking in the action's answer. */
  revision: number;
  together?: Together;
  /** The booking's events, which its home fills in. */
  trail?: readonly BookingEvent[];
}

interface Reversal {
  action: Action;
  booking: Booking;
  /** As it was before the action, and is to be again. */
  wanted: Booking;
  command: Undo;
  claimId: string;
}

/** They go on, or are personal and so must stay out of an event's data. No action that can be undone changes those. */
const NEVER_RESTORED: readonly string[] = [
  "revision",
  "updatedAtMs",
  "claimId",
  "contact",
  "participants",
  "utm",
] satisfies (keyof Booking)[];

/** What turns one state into the other. */
function differenceOf(present: Booking, wanted: Booking): Pick<Undoing, "set" | "unset"> {
  const keys = (Object.keys({ ...present, ...wanted }) as (keyof Booking)[]).filter(
    (key) => !NEVER_RESTORED.includes(key) && JSON.stringify(present[key]) !== JSON.stringify(wanted[key]),
  );
  const set = keys.filter((key) => wanted[key] !== undefined).map((key) => [key, wanted[key]]);
  const unset = keys.filter((key) => wanted[key] === undefined);
  return { ...(set.length > 0 && { set: Object.fromEntries(set) }), ...(unset.length > 0 && { unset }) };
}

/** The ending that a reinstatement had taken back. */
function endingOf({ status, feeMinor, isCreditLost, isExcused }: Booking, actor: Actor): Draft {
  const forfeit = { ...(feeMinor && { feeMinor }), ...(isCreditLost && { isCreditLost }) };
  if (status === "expired") return { type: "expired", actor, data: { ...forfeit, ...(isExcused && { isExcused }) } };
  return status === "rejected"
    ? { type: "rejected", actor, data: {}, personal: null }
    : { type: "cancelled", actor, data: forfeit, personal: null };
}

function moveBack(booking: Booking, wanted: Booking): Omit<EventOf<"rescheduled">["data"], "claimId"> {
  const { startsAtMs, endsAtMs, staff } = booking.place;
  const { place, service, serviceTimezone, mode, price, graceMinutes, credit } = wanted;
  const previous = { startsAtMs, endsAtMs, ...(staff !== place.staff && { staff }) };
  if (service === booking.service) return { place, previous };
  const terms = { price, graceMinutes, credit };
  const newService = { service, serviceId: serviceIdOf(wanted), serviceTimezone, mode, terms };
  return { place, previous: { ...previous, service: booking.service }, newService };
}

function oppositeOf({ action: { event }, booking, wanted, command: { actor, together }, claimId }: Reversal): Draft {
  const { place, status } = wanted;
  const { staff, resources } = booking.place;
  switch (event.type) {
    case "created":
      return { type: "cancelled", actor, data: { ...together }, personal: null };
    case "rescheduled":
      return { type: "rescheduled", actor, data: { ...moveBack(booking, wanted), claimId } };
    case "assigned":
      return { type: "assigned", actor, data: { place, claimId, previous: { staff, resources } } };
    case "confirmed":
      return { type: "confirmation_undone", actor, data: { ...together, claimId } };
    case "cancelled":
    case "rejected":
    case "expired":
      // A no-show whose session was called off.
      if (status === "expired") return { type: "expired", actor, data: { claimId } };
      return { type: "reinstated", actor, data: { ...together, place, claimId, status } };
    case "reinstated":
      return endingOf(wanted, actor);
    case "checked_in":
      return { type: "check_in_undone", actor, data: { claimId } };
    case "check_in_undone":
      return { type: "checked_in", actor, data: {} };
    case "messaged":
      return { type: "message_withdrawn", actor, data: {} };
    case "paid": {
      const { telling: _, isQuiet, ...money } = event.data;
      return { type: "payment_voided", actor, data: { ...money, paidAtMs: event.atMs } };
    }
    case "adjusted": {
      const { amountMinor, currency } = event.data;
      return { type: "adjustment_voided", actor, data: { amountMinor, currency } };
    }
  }
}

/** The claims to ask for, with the record of a check. Null where those that the booking has can stay. */
function claimsFor({ action: { event }, booking, wanted }: Reversal, facts: Facts): Acceptance | Refusal | null {
  // A no-show needs no place again, only its credit, which the home asks for.
  if (event.type === "cancelled" && wanted.status === "expired")
    return claimsHeldBy(wanted).length > 0 ? { events: [], demands: [] } : null;
  if (!isOccupying(wanted.status) || wanted.history) return null;
  const service = serviceById(facts.catalog, serviceIdOf(wanted));
  if (!isOccupying(booking.status) || event.type === "rescheduled") {
    const seat = reclaim(wanted.place, service, facts);
    return isRefusal(seat) ? seat : { events: [seat.checked], demands: seat.demands };
  }
  if (event.type === "assigned") return handBack(booking, wanted, facts);
  // Keepers learn from a claim when to ask whether it has lapsed.
  const mayLapseAgain = dueAtMsOf(wanted) !== null && dueAtMsOf(wanted) !== dueAtMsOf(booking);
  return mayLapseAgain ? { events: [], demands: renewal(booking.place, wanted.place, null, facts) } : null;
}

/** Only the person must be free again: the rest is held, and a class that is handed back has two teachers for a while. */
function handBack(booking: Booking, { place }: Booking, facts: Facts): Acceptance | Refusal {
  const isHeld = (slug: string): boolean => holdsAlready(booking.place, place, slug);
  const elsewhere: Facts = {
    ...facts,
    usageOf: (name) => {
      const keeper = keeperOf(name);
      return "slug" in keeper && !isHeld(keeper.slug) ? facts.usageOf(name) : [];
    },
  };
  const refusal = reclaim(place, facts.service, elsewhere);
  return isRefusal(refusal) ? refusal : { events: [], demands: renewal(booking.place, place, null, facts) };
}

/** It would lapse again at once, or never be asked about, so the booking is spared what it would have met meanwhile. */
function withoutPassedDeadline(before: Booking, nowMs: number): Booking | Refusal {
  if ((checkInByMsOf(before) ?? Number.POSITIVE_INFINITY) <= nowMs) return { ...before, isCheckInWaived: true };
  const isTooLate = before.status === "waitlisted" && before.place.startsAtMs <= nowMs;
  return isTooLate ? unavailable("past") : before;
}

export function undo(booking: Booking, command: Undo, facts: Facts): Decision {
  const { trail = [], revision } = command;
  const action = undoableAt(trail, revision, facts.nowMs);
  if (isRefusal(action)) return action;
  // An erasure may cancel what it erases, and that must stay so.
  if (!booking.contact && booking.stage !== "draft") return refuse("invalid_transition", "erased");
  const { event, from, to } = action;
  const before = fold(trail.slice(0, from - 1));
  if (event.type === "cancelled" && before?.stage === "draft") return refuse("invalid_transition", "never_booked");
  const wanted = before ? withoutPassedDeadline(before, facts.nowMs) : { ...booking, status: "cancelled" as const };
  if (isRefusal(wanted)) return wanted;

  const reversal = { action, booking, wanted, command, claimId: booking.claimId };
  const claims = claimsFor(reversal, facts);
  if (isRefusal(claims)) return claims;
  const opposite = oppositeOf(claims ? { ...reversal, claimId: facts.claimId } : reversal);
  const reversed = fold(stamped([opposite], booking.reference, booking.revision, facts.nowMs), booking);
  if (!reversed) return NO_BOOKING;

  const [mailDueAtMs, heardAtMs] = [mailDueAtMsOf(event), heardAtMsOf(trail, action)];
  const undoing: Undoing = {
    from,
    to,
    mailDueAtMs,
    ...(heardAtMs !== undefined && { heardAtMs }),
    ...(before ? differenceOf(reversed, wanted) : { set: { isUndone: true } }),
  };
  // While the action's mail waits, so do the offers of what it freed, and the place is still this booking's to take.
  const isOffer = facts.nowMs < mailDueAtMs;
  return {
    events: [...(claims?.events ?? []), { ...opposite, data: { ...opposite.data, undo: undoing } } as Draft],
    demands: (claims?.demands ?? []).map((demand) => ({ ...demand, isOffer })),
  };
}
