// Giving one part to the person of the part beside it. That part's buffer is in the way, so both must change at once.

import type { Catalog } from "../../catalog/catalog.ts";
import { without } from "../../schedule/occupancy.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";
import { checkStillOpen, type Reassign } from "../lifecycle/assign.ts";
import type { Move } from "../lifecycle/move.ts";
import type { Booking } from "../state/booking.ts";
import { claimsHeldBy } from "../state/held-claims.ts";
import { isLive } from "../state/vocabulary.ts";
import { inOrder } from "./scope.ts";

/** The live parts by the clock, if the target is one of them and nothing lies between them. */
function unbrokenAround(target: Booking, visit: readonly Booking[]): Booking[] {
  const parts = inOrder(visit).filter(({ status, stage }) => isLive(status) && stage === "booked");
  const isUnbroken = parts.slice(1).every(({ place }, index) => parts[index]?.place.endsAtMs === place.startsAtMs);
  return isUnbroken && parts.some(({ reference }) => reference === target.reference) ? parts : [];
}

/** The move of the whole visit to where it is that does this reassignment. Null where no buffer calls for one. */
export function joiningMove(
  { actor, staff }: Reassign,
  target: Booking,
  visit: readonly Booking[],
  catalog: Catalog,
): Move | null {
  const { place } = target;
  const parts = unbrokenAround(target, visit);
  const service = catalog.services.get(target.service);
  const hasBufferTo = ({ place: other }: Booking): boolean =>
    other.staff === staff &&
    ((other.endsAtMs === place.startsAtMs && other.bufferAfterMinutes + place.bufferBeforeMinutes > 0) ||
      (other.startsAtMs === place.endsAtMs && other.bufferBeforeMinutes + place.bufferAfterMinutes > 0));
  // One that still does without its buffer, as after a handover of its neighbour, needs no change.
  const isReady = ({ place: other }: Booking): boolean =>
    other.endsAtMs === place.startsAtMs
      ? Boolean(other.keptAfter?.includes(staff) && place.keptBefore?.includes(place.staff ?? ""))
      : Boolean(other.keptBefore?.includes(staff) && place.keptAfter?.includes(place.staff ?? ""));
  if (!parts[0] || !service || place.isClass || place.staff === staff) return null;
  if (parts.filter(hasBufferTo).every(isReady)) return null;
  // A move by staff may leave the hours, which a reassignment must not.
  if (checkStillOpen({ ...place, staff }, { catalog, service })) return null;
  return {
    type: "move",
    actor,
    startsAtMs: parts[0].place.startsAtMs,
    isOffGrid: true,
    parts: parts.map(({ reference, place: own }) => ({
      reference,
      staff: reference === target.reference ? staff : (own.staff ?? undefined),
    })),
  };
}

/** For judging a change of one part that keeps its start and has this end: the parts that it touches are not in its way. */
export function usageWithinVisit(
  target: Booking,
  endsAtMs: number,
  visit: readonly Booking[],
  usageOf: UsageOf,
): UsageOf {
  const { place } = target;
  const touches = ({ place: other }: Booking): boolean =>
    other.endsAtMs === place.startsAtMs || (other.startsAtMs === place.endsAtMs && endsAtMs <= other.startsAtMs);
  const claims = (place.isClass ? [] : unbrokenAround(target, visit)).filter(touches).flatMap(claimsHeldBy);
  return (keeper) =>
    without(
      usageOf(keeper),
      claims.filter((claim) => claim.keeper === keeper),
    );
}
