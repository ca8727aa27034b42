// Placing the services of a visit one after the other. Listing its times and booking one both go through `arrange`.

import { isRefusal, type Refusal } from "../../core/refusal.ts";
import { sumOf } from "../../core/sum.ts";
import { DAY_MS } from "../../core/time/days.ts";
import { type Claim, type Demand, demandsOf } from "../../schedule/claims.ts";
import { withGenerations } from "../../schedule/generations.ts";
import { fits, withShares } from "../../schedule/occupancy.ts";
import {
  type Asker,
  type Offer,
  type Place,
  placement,
  termsWith,
  unavailable,
  type Wish,
} from "../../schedule/placement.ts";
import type { Timetable } from "../../schedule/timetable.ts";
import { leastBusy, type UsageOf } from "../../schedule/vacancy.ts";

/** One service of a visit, as it is wished. */
export interface Leg {
  /** Its range reaches a day past the visit's start. */
  timetable: Timetable;
  wish: Wish;
  /** Who has it now, in a hold or before a move. */
  currentStaff: string | null;
}

/** A leg with its place. */
export interface Stop {
  leg: Leg;
  place: Place;
  capacity: number;
}

/** Of those who can take a leg, whom to try and in which order, given who took the one before. */
type Choose = (leg: Leg, previous: string | null, offers: ReadonlyMap<string, Offer>) => string[];

const slugsOf = ({ staff, resources }: Place): string[] => (staff === null ? resources : [staff, ...resources]);

const peopleFor = ({ wish, timetable }: Leg): string[] =>
  wish.staff === null ? (wish.terms?.map(({ staff }) => staff) ?? timetable.service.staff) : [wish.staff];

/** Undefined where it is the same with everyone. */
export const ownRateOf = ({ wish }: Leg, staff: string | null): number | undefined =>
  termsWith(wish, staff)?.amountMinor;

const rateOf = (leg: Leg, staff: string | null): number => ownRateOf(leg, staff) ?? 0;

export const demandsAt = ({ leg: { timetable }, place, capacity }: Stop): Demand[] =>
  demandsOf(timetable.catalog, timetable.service, { place, capacity, candidates: null }, place);

/** A person or a room that stays with the guest needs no buffer between the two. All else keeps its own. */
function joined(first: Stop, second: Stop): [Stop, Stop] {
  const [before, after] = [first.place, second.place];
  const shared = slugsOf(before).filter((slug) => slugsOf(after).includes(slug));
  if (before.bufferAfterMinutes + after.bufferBeforeMinutes === 0) return [first, second];
  const isRepeated = first.leg.timetable.service === second.leg.timetable.service && before.staff === after.staff;
  const [ends, begins] = isRepeated
    ? [{ bufferAfterMinutes: 0 }, { bufferBeforeMinutes: 0 }]
    : shared.length > 0
      ? [{ keptAfter: shared }, { keptBefore: shared }]
      : [];
  return [
    { ...first, place: { ...before, ...ends } },
    { ...second, place: { ...after, ...begins } },
  ];
}

class Search {
  /** Why it failed: what is taken counts before what is not offered. */
  refusal: Refusal | null = null;
  readonly #legs: readonly Leg[];
  readonly #startsAtMs: number;
  readonly #asker: Asker;
  readonly #usageOf: UsageOf;

  constructor(legs: readonly Leg[], startsAtMs: number, asker: Asker, usageOf: UsageOf) {
    this.#legs = legs;
    this.#startsAtMs = startsAtMs;
    this.#asker = asker;
    this.#usageOf = usageOf;
  }

  find(choose: Choose): Stop[] | null {
    // Without this, a last service that never fits would be tried behind every combination of people.
    const deadEnds = new Set<string>();
    const from = (settled: Stop[], claims: Claim[], last: Stop | null): Stop[] | null => {
      const leg = this.#legs[settled.length + (last ? 1 : 0)];
      if (!leg) return last && this.#claim(last, claims) ? [...settled, last] : null;
      const state = `${settled.length} ${JSON.stringify(last?.place)}`;
      if (deadEnds.has(state)) return null;
      for (const candidate of this.#stopsFor(leg, last, choose)) {
        const [previous, next] = last ? joined(last, candidate) : [null, candidate];
        const taken = previous ? this.#claim(previous, claims) : [];
        const found = taken && from(previous ? [...settled, previous] : [], [...claims, ...taken], next);
        if (found) return found;
      }
      deadEnds.add(state);
      return null;
    };
    return from([], [], null);
  }

  #stopsFor(leg: Leg, last: Stop | null, choose: Choose): Stop[] {
    const { timetable, wish } = leg;
    const asker = { ...this.#asker, isFollowing: last !== null };
    const offerBy = (staff: string | null): Offer[] => {
      const offer = placement(timetable, last?.place.endsAtMs ?? this.#startsAtMs, { ...wish, staff }, asker);
      if (isRefusal(offer)) this.refusal ??= offer;
      else if (offer.place.endsAtMs > this.#startsAtMs + DAY_MS) this.refusal ??= unavailable("visit_too_long");
      else return [offer];
      return [];
    };
    const stopOf = ({ place, capacity }: Offer, staff: string | null): Stop => ({
      leg,
      place: withGenerations(timetable.catalog, { ...place, staff }),
      capacity,
    });
    const people = peopleFor(leg);
    if (people.length === 0) return offerBy(null).map((offer) => stopOf(offer, null));
    const offered = people.flatMap((slug) => offerBy(slug).map((offer) => [slug, offer] as const));
    // Somebody is called in outside their hours only where nobody is on duty.
    const onDuty = offered.filter(([, { place }]) => !place.isOutsideHours);
    const offers = new Map(onDuty.length > 0 ? onDuty : offered);
    return choose(leg, last?.place.staff ?? null, offers).flatMap((slug) => {
      const offer = offers.get(slug);
      return offer ? stopOf(offer, slug) : [];
    });
  }

  /** The keepers' own rule, with what the earlier stops are to take. */
  #claim(stop: Stop, earlier: readonly Claim[]): Claim[] | null {
    const demands = demandsAt(stop);
    // Every keeper is asked, so that one look finds all that a decision needs.
    const blocked = demands.filter((demand) => {
      const own = earlier.filter(({ keeper }) => keeper === demand.keeper);
      return demand.limit && !fits(withShares(this.#usageOf(demand.keeper), own), demand, demand.limit);
    });
    if (blocked.length === 0) return demands;
    this.refusal = unavailable("taken");
    return null;
  }
}

function leastBusyFirst(people: readonly string[], place: Place, usageOf: UsageOf): string[] {
  const first = people.length > 1 ? leastBusy(people, place, usageOf) : null;
  return first === null ? [...people] : [first, ...people.filter((slug) => slug !== first)];
}

/** The cheapest of the people who are free for the whole visit, then the least busy. */
function withOnePerson(legs: readonly Leg[], search: Search, usageOf: UsageOf): Stop[] | null {
  const [first = [], ...others] = legs.map(peopleFor).filter((people) => people.length > 0);
  const costOf = (slug: string): number => sumOf(legs.map((leg) => rateOf(leg, slug)));
  const able = first.filter((slug) => others.every((people) => people.includes(slug)));
  for (const [, alike] of [...Map.groupBy(able, costOf)].sort(([a], [b]) => a - b)) {
    const found = new Map(
      alike.flatMap((slug) => {
        const stops = search.find(() => [slug]);
        return stops ? [[slug, stops] as const] : [];
      }),
    );
    const [[start] = []] = found.values();
    const chosen = start && leastBusy([...found.keys()], start.place, usageOf);
    if (chosen) return found.get(chosen) ?? null;
  }
  return null;
}

/** Those who have it keep it, if they all can. Otherwise one person takes it all, or as few as come easily. */
export function arrange(legs: readonly Leg[], startsAtMs: number, asker: Asker, usageOf: UsageOf): Stop[] | Refusal {
  const search = new Search(legs, startsAtMs, asker, usageOf);
  const asNow: Choose = ({ wish, currentStaff }) => [wish.staff ?? currentStaff ?? ""];
  const anyone: Choose = (leg, previous, offers) => {
    const rank = (slug: string): number =>
      slug === leg.currentStaff ? -2 : slug === previous ? -1 : rateOf(leg, slug);
    const [offer] = offers.values();
    return [...Map.groupBy(offers.keys(), rank)]
      .sort(([a], [b]) => a - b)
      .flatMap(([, alike]) => (offer ? leastBusyFirst(alike, offer.place, usageOf) : []));
  };
  return (
    (legs.some(({ currentStaff }) => currentStaff !== null) ? search.find(asNow) : null) ??
    withOnePerson(legs, search, usageOf) ??
    search.find(anyone) ??
    search.refusal ??
    unavailable("off_duty")
  );
}
