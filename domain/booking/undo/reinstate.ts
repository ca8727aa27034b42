// Taking back a cancellation, a rejection or a no-show, at any time afterwards.

import type { Actor } from "../../core/events.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { shareOf } from "../../schedule/claims.ts";
import { withGenerations } from "../../schedule/generations.ts";
import { serviceKeepers } from "../../schedule/keepers.ts";
import { teachersOf } from "../../schedule/occupancy.ts";
import { type Place, unavailable } from "../../schedule/placement.ts";
import { checkStillOpen, coveredPlace } from "../lifecycle/assign.ts";
import { type Booking, isNoShow } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { BookingEvent } from "../state/events.ts";
import { replay } from "../state/evolve.ts";
import { isLive } from "../state/vocabulary.ts";
import { standing } from "./actions.ts";
import { reclaim } from "./reclaim.ts";

export interface Reinstate {
  type: "reinstate";
  actor: Actor;
  /** The booking's events, which its home fills in. */
  trail?: readonly BookingEvent[];
}

/** Closures and time off keep a booking out. Hours that have changed since it was made do not. */
const checkNotClosed = (place: Place, facts: Facts): Refusal | null =>
  checkStillOpen({ ...place, isOutsideHours: true }, facts);

/** A class may have been handed over meanwhile, and its service may have come to need a person or a room. */
function placeToday(held: Place, facts: Facts): Place {
  const { catalog, service, usageOf } = facts;
  const share = shareOf(service.id, held);
  const teachers = serviceKeepers(service, share).flatMap((keeper) => teachersOf(usageOf(keeper), share.session));
  const staff = teachers.find((slug) => slug === held.staff) ?? teachers[0] ?? held.staff;
  const taught = { ...held, staff, resources: held.resources.filter((slug) => slug !== staff) };
  return withGenerations(catalog, held.endsAtMs > facts.nowMs ? coveredPlace(taught, facts) : taught, held);
}

/** An offer that was lost is not given back, only the place in line that led to it. */
function backInLine({ place: held }: Booking, actor: Actor, facts: Facts): Decision {
  if (!facts.service.waitlist) return unavailable("no_waitlist");
  if (held.startsAtMs <= facts.nowMs) return unavailable("past");
  const place = withGenerations(facts.catalog, { ...held, staff: null }, held);
  return (
    checkNotClosed(place, facts) ??
    accept({ type: "reinstated", actor, data: { place, claimId: facts.claimId, status: "waitlisted" } })
  );
}

/** Its guest then had no reason to keep the time free, and no way to cancel while that still cost nothing. */
function wasEndedByStaff(trail: readonly BookingEvent[], { place }: Booking): boolean {
  const ending = standing(trail).findLast(({ type }) => ["cancelled", "rejected", "expired"].includes(type));
  return ending?.actor.type === "staff" && ending.atMs < place.startsAtMs;
}

export function reinstate(booking: Booking, { actor, trail = [] }: Reinstate, facts: Facts): Decision {
  if (isLive(booking.status)) return refuse("invalid_transition", "not_ended");
  if (booking.history) return refuse("invalid_transition", "outcome_imported");
  const live = replay(trail).findLast(({ status }) => isLive(status));
  if (!live || booking.stage === "draft" || booking.stage === "unverified")
    return refuse("invalid_transition", "never_booked");
  if (!booking.contact) return refuse("invalid_transition", "erased");
  if (booking.stage === "line") return backInLine(booking, actor, facts);

  const place = placeToday(booking.place, facts);
  const seat = reclaim(place, facts.service, facts);
  if (isRefusal(seat)) return seat;
  const closed = place.endsAtMs > facts.nowMs && checkNotClosed(place, facts);
  if (closed) return closed;
  // A no-show kept its price, so what was adjusted since still applies. What was waived of a fee goes with the fee.
  const { adjustmentsMinor, waiversMinor } = isNoShow(booking) ? booking : live;
  const data = {
    place,
    claimId: facts.claimId,
    status: live.status === "pending" ? "pending" : "confirmed",
    ...(adjustmentsMinor && { adjustmentsMinor }),
    ...(waiversMinor && { waiversMinor }),
    ...(booking.graceMinutes !== undefined && facts.nowMs >= place.startsAtMs && { isCheckInWaived: true }),
    ...(wasEndedByStaff(trail, booking) && { liftsLimits: true }),
  } as const;
  return { events: [seat.checked, { type: "reinstated", actor, data }], demands: seat.demands };
}
