import { sumOf } from "../core/sum.ts";
import { DAY_MS } from "../core/time/days.ts";
import { personShareOf, resourceLimit, serviceLimit, shareOf } from "./claims.ts";
import { type KeeperName, resourceKeepers, serviceKeepers } from "./keepers.ts";
import { roomFor, type Share, teachersOf, type Usage } from "./occupancy.ts";
import { lengthsOf, type Offer, offerWith, type Place, termsWith } from "./placement.ts";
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

function vacancyInOneLength(timetable: Timetable, offer: Offer, usageOf: UsageOf): Vacancy {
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
    const work = place.pause ? personShareOf(timetable.service.id, place) : share;
    let staffRoom = 0;
    for (const slug of candidates) {
      if (teachers.length > 0 && !teachers.includes(slug)) continue;
      const room = resourceRoom(timetable, slug, work, usageOf);
      if (room > 0) freeStaff.push(slug);
      staffRoom += room;
    }
    sessions.push(staffRoom);
  }
  if (sessions.includes(0)) return FULL;

  const remaining = place.isClass ? serviceRoom : Math.min(serviceRoom, ...sessions);
  return { remaining, isBookable: remaining >= (place.isClass ? place.attendees : 1), freeStaff };
}

/** How much of an offer is free: the service's capacity, cut down by its rooms and people. */
export function vacancyOf(timetable: Timetable, offer: Offer, usageOf: UsageOf): Vacancy {
  if (!offer.otherLengths) return vacancyInOneLength(timetable, offer, usageOf);
  const free = lengthsOf(offer)
    .map((each) => ({ each, ...vacancyInOneLength(timetable, each, usageOf) }))
    .filter(({ isBookable }) => isBookable);
  if (free.length === 0) return FULL;
  // People add up, but all of them draw on the same capacity and rooms.
  const shared = free.map(
    ({ each }) => vacancyInOneLength(timetable, { ...each, candidates: null }, usageOf).remaining,
  );
  const remaining = Math.min(Math.max(...shared), sumOf(free.map((each) => each.remaining)));
  return { remaining, isBookable: true, freeStaff: free.flatMap(({ freeStaff }) => freeStaff) };
}

const busyMsOf = ({ fromMs, toMs, pause }: Share): number => toMs - fromMs - (pause ? pause.toMs - pause.fromMs : 0);

/** By their work that day. Ties rotate with the day and the hour, so nobody gets every first booking. */
export function leastBusyFirst(people: readonly string[], place: Place, usageOf: UsageOf): string[] {
  const start = { fromMs: place.startsAtMs, toMs: place.startsAtMs + 1 };
  const workMs = (slug: string): number =>
    resourceKeepers(slug, start)
      .flatMap(usageOf)
      .reduce((sum, each) => sum + busyMsOf(each) * (each.session === null ? each.bookings : 1), 0);
  const slotOfDay = Math.floor((place.startsAtMs % DAY_MS) / (place.endsAtMs - place.startsAtMs));
  return [...Map.groupBy(people, workMs)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, tied]) => {
      const turn = (Math.floor(place.startsAtMs / DAY_MS) + slotOfDay) % tied.length;
      return [...tied.slice(turn), ...tied.slice(0, turn)];
    });
}

export const leastBusy = (freeStaff: readonly string[], place: Place, usageOf: UsageOf): string | null =>
  leastBusyFirst(freeStaff, place, usageOf)[0] ?? null;

export function cheapestOf(people: readonly string[], offer: Pick<Offer, "terms">): readonly string[] {
  if (!offer.terms) return people;
  const rates = people.map((slug) => termsWith(offer, slug)?.amountMinor ?? 0);
  const lowest = Math.min(...rates);
  return people.filter((_, index) => rates[index] === lowest);
}

/**
 * The place that a free offer leads to, with its person: the one whom the booking has, or else the cheapest and, of
 * those, the least busy.
 */
export function placeTaken(
  offer: Offer,
  freeStaff: readonly string[],
  usageOf: UsageOf,
  currentStaff: string | null = null,
): Place {
  const staff =
    freeStaff.find((slug) => slug === currentStaff) ?? leastBusy(cheapestOf(freeStaff, offer), offer.place, usageOf);
  return { ...offerWith(offer, staff).place, staff };
}

/** Whom a time that is taken is shown and waited for with: the cheapest on duty. */
export const firstChoiceOf = (offer: Offer): string | null =>
  cheapestOf(
    lengthsOf(offer).flatMap(({ candidates }) => candidates ?? []),
    offer,
  )[0] ?? null;
