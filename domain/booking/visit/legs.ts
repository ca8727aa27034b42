// The services of a visit as they are wished and as they are placed, and the buffers between them.

import { MINUTE_MS } from "../../core/time/days.ts";
import { type Demand, demandsOf } from "../../schedule/claims.ts";
import { slugsOf } from "../../schedule/generations.ts";
import { type Place, termsWith, type Wish } from "../../schedule/placement.ts";
import type { Timetable } from "../../schedule/timetable.ts";

/** A part of the visit that has its place. */
export interface Neighbour {
  service: string;
  place: Place;
}

/** One service of a visit, as it is wished. */
export interface Leg {
  /** Its range reaches a day past the visit's start. */
  timetable: Timetable;
  wish: Wish;
  /** Who has it now, in a hold or before a move. */
  currentStaff: string | null;
  /** The parts that a move leaves where they are. */
  staying?: readonly Neighbour[];
}

/** A leg with its place. */
export interface Stop {
  leg: Leg;
  place: Place;
  capacity: number;
}

export const peopleFor = ({ wish, timetable }: Leg): string[] =>
  wish.staff === null ? (wish.terms?.map(({ staff }) => staff) ?? timetable.service.staff) : [wish.staff];

/** Undefined where it is the same with everyone. */
export const ownRateOf = ({ wish }: Leg, staff: string | null): number | undefined =>
  termsWith(wish, staff)?.amountMinor;

export const demandsAt = ({ leg: { timetable }, place, capacity }: Stop): Demand[] =>
  demandsOf(timetable.catalog, timetable.service, { place, capacity, candidates: null }, place);

/** A person or a room that stays with the guest needs no buffer between the two. All else keeps its own. */
function placesJoined(first: Neighbour, second: Neighbour): [Place, Place] {
  const [before, after] = [first.place, second.place];
  if (before.bufferAfterMinutes + after.bufferBeforeMinutes === 0) return [before, after];
  if (first.service === second.service && before.staff === after.staff)
    return [
      { ...before, bufferAfterMinutes: 0 },
      { ...after, bufferBeforeMinutes: 0 },
    ];
  const shared = slugsOf(before).filter((slug) => slugsOf(after).includes(slug));
  if (shared.length === 0) return [before, after];
  return [
    { ...before, keptAfter: shared },
    { ...after, keptBefore: shared },
  ];
}

const neighbourAt = ({ leg, place }: Stop): Neighbour => ({ service: leg.timetable.service.slug, place });

export function joined(first: Stop, second: Stop): [Stop, Stop] {
  const [before, after] = placesJoined(neighbourAt(first), neighbourAt(second));
  return [
    { ...first, place: before },
    { ...second, place: after },
  ];
}

/** Joined to the parts that stay, where it touches them or its buffer would reach into them. */
export function besideStaying(stop: Stop): Stop {
  const own = neighbourAt(stop);
  const isNear = (gapMs: number, bufferMinutes: number): boolean =>
    gapMs === 0 || (gapMs > 0 && gapMs < bufferMinutes * MINUTE_MS);
  for (const other of stop.leg.staying ?? []) {
    const { startsAtMs, endsAtMs, bufferBeforeMinutes, bufferAfterMinutes } = own.place;
    if (isNear(startsAtMs - other.place.endsAtMs, bufferBeforeMinutes)) own.place = placesJoined(other, own)[1];
    else if (isNear(other.place.startsAtMs - endsAtMs, bufferAfterMinutes)) own.place = placesJoined(own, other)[0];
  }
  return { ...stop, place: own.place };
}

/** Without every buffer that the legs before and after it might spare it. What does not fit so, never fits. */
export function loosest(place: Place, leg: Leg, before: Leg | undefined, after: Leg | undefined): Place {
  if (leg.staying?.length) return { ...place, bufferBeforeMinutes: 0, bufferAfterMinutes: 0 };
  const isAlike = (other: Leg): boolean => other.timetable.service.slug === leg.timetable.service.slug;
  const slugsFor = (other: Leg): string[] => [...peopleFor(other), ...other.timetable.service.resources];
  return {
    ...place,
    ...(before && (isAlike(before) ? { bufferBeforeMinutes: 0 } : { keptBefore: slugsFor(before) })),
    ...(after && (isAlike(after) ? { bufferAfterMinutes: 0 } : { keptAfter: slugsFor(after) })),
  };
}
