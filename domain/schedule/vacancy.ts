import { DAY_MS } from "../core/time/days.ts";
import { resourceLimit, serviceLimit, shareOf } from "./claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "./keepers.ts";
import { roomFor, type Share, teachersOf, type Usage } from "./occupancy.ts";
import type { Offer, Place } from "./placement.ts";
import type { Timetable } from "./timetable.ts";

/** What each keeper has granted, as far as the caller knows. */
export type UsageOf = (keeper: KeeperName) => readonly Usage[];

export interface Vacancy {
  /** In the capacity's unit. */
  remaining: number;
  isBookable: boolean;
  freeStaff: string[];
}

const FULL: Vacancy = { remaining: 0, isBookable: false, freeStaff: [] };

export function resourceRoom(
  { catalog }: Pick<Timetable, "catalog">,
  slug: string,
  share: Share,
  usageOf: UsageOf,
): number {
  const limit = resourceLimit(catalog, slug);
  return Math.min(...resourceKeepers(slug, share).map((keeper) => roomFor(usageOf(keeper), share, limit)));
}

/** How much of an offer is free: the service's capacity, cut down by its rooms and people. */
export function vacancyOf(timetable: Timetable, offer: Offer, usageOf: UsageOf): Vacancy {
  const { place, candidates } = offer;
  const share = shareOf(timetable.service.id, place);
  const days = serviceKeepers(timetable.service, share).map(usageOf);
  const serviceRoom = Math.min(
    ...days.map((usage) => roomFor(usage, share, serviceLimit(timetable.service, offer.capacity))),
  );
  if (serviceRoom === 0) return FULL;

  const sessions = place.resources.map((slug) => resourceRoom(timetable, slug, share, usageOf));
  const freeStaff: string[] = [];
  if (candidates) {
    const teachers = days.flatMap((usage) => teachersOf(usage, share.session));
    let staffRoom = 0;
    for (const slug of candidates) {
      if (teachers.length > 0 && !teachers.includes(slug)) continue;
      const room = resourceRoom(timetable, slug, share, usageOf);
      if (room > 0) freeStaff.push(slug);
      staffRoom += room;
    }
    sessions.push(staffRoom);
  }
  if (sessions.includes(0)) return FULL;

  const remaining = place.isClass ? serviceRoom : Math.min(serviceRoom, ...sessions);
  return { remaining, isBookable: remaining >= (place.isClass ? place.attendees : 1), freeStaff };
}

/** The free person with the least work that day. Ties rotate with the day and the hour, so nobody gets every first booking. */
export function leastBusy(freeStaff: readonly string[], place: Place, usageOf: UsageOf): string | null {
  const start = { fromMs: place.startsAtMs, toMs: place.startsAtMs + 1 };
  const workMs = (slug: string): number =>
    resourceKeepers(slug, start)
      .flatMap(usageOf)
      .reduce((sum, each) => sum + (each.toMs - each.fromMs) * (each.session === null ? each.bookings : 1), 0);
  const work = freeStaff.map(workMs);
  const least = Math.min(...work);
  const tied = freeStaff.filter((_, index) => work[index] === least);
  const slotOfDay = Math.floor((place.startsAtMs % DAY_MS) / (place.endsAtMs - place.startsAtMs));
  return tied[(Math.floor(place.startsAtMs / DAY_MS) + slotOfDay) % tied.length] ?? null;
}
