// Placing the services of a visit one after the other. Listing its times and booking one both go through `arranger`.

import type { Refusal } from "../../core/refusal.ts";
import { sumOf } from "../../core/sum.ts";
import { DAY_MS, overlaps } from "../../core/time/days.ts";
import type { Claim, Demand } from "../../schedule/claims.ts";
import { fits, type Usage, withShares } from "../../schedule/occupancy.ts";
import { type Asker, type Place, unavailable } from "../../schedule/placement.ts";
import { leastBusyFirst, type UsageOf } from "../../schedule/vacancy.ts";
import { demandsAt, joined, type Leg, ownRateOf, peopleFor, type Stop } from "./legs.ts";
import { Openings } from "./openings.ts";

/** Of those on duty for a leg, whom to try and in which order, given who took the legs before it. */
type Choose = (leg: Leg, earlier: readonly (string | null)[], onDuty: readonly string[], place: Place) => string[];

/** A failure, with the claims of the visit's own earlier parts that had a hand in it. */
type DeadEnd = Set<string>;

const nameOf = ({ keeper, fromMs, toMs }: Claim): string => `${keeper} ${fromMs} ${toMs}`;

const rateOf = (leg: Leg, staff: string | null): number => ownRateOf(leg, staff) ?? 0;

class Search {
  readonly #legs: readonly Leg[];
  readonly #startsAtMs: number;
  readonly #openings: Openings;
  readonly #usageOf: UsageOf;

  constructor(legs: readonly Leg[], startsAtMs: number, openings: Openings, usageOf: UsageOf) {
    this.#legs = legs;
    this.#startsAtMs = startsAtMs;
    this.#openings = openings;
    this.#usageOf = usageOf;
  }

  find(choose: Choose): Stop[] | null {
    // Without this, a last service that never fits would be tried behind every combination of people.
    const deadEnds = new Map<string, DeadEnd[]>();
    const from = (settled: Stop[], claims: Claim[], last: Stop | null): Stop[] | DeadEnd => {
      const stops = last ? [...settled, last] : [];
      const leg = this.#legs[stops.length];
      if (!leg) {
        const taken = last ? this.#claim(last, claims) : [];
        return Array.isArray(taken) ? stops : taken;
      }
      const [state, names] = [`${stops.length} ${JSON.stringify(last?.place)}`, new Set(claims.map(nameOf))];
      const known = deadEnds.get(state) ?? [];
      const again = known.find((each) => [...each].every((name) => names.has(name)));
      if (again) return again;
      const deadEnd: DeadEnd = new Set();
      for (const candidate of this.#stopsFor(leg, stops, choose)) {
        const [previous, next] = last ? joined(last, candidate) : [null, candidate];
        const taken = previous ? this.#claim(previous, claims) : [];
        const found = Array.isArray(taken)
          ? from(previous ? [...settled, previous] : [], [...claims, ...taken], next)
          : taken;
        if (Array.isArray(found)) return found;
        for (const name of found) if (names.has(name)) deadEnd.add(name);
      }
      deadEnds.set(state, [...known, deadEnd]);
      return deadEnd;
    };
    const found = from([], [], null);
    return Array.isArray(found) ? found : null;
  }

  *#stopsFor(leg: Leg, earlier: readonly Stop[], choose: Choose): Generator<Stop> {
    const openings = this.#openings
      .at(earlier.length, earlier.at(-1)?.place.endsAtMs ?? this.#startsAtMs)
      .filter(({ finishMs }) => finishMs <= this.#startsAtMs + DAY_MS);
    if (!openings[0]) return;
    const onDuty = openings.flatMap(({ people }) => people).filter((slug) => slug !== null);
    const before = earlier.map(({ place }) => place.staff);
    for (const staff of onDuty.length > 0 ? choose(leg, before, onDuty, openings[0].place) : [null])
      yield* openings.flatMap((opening) => opening.stopWith(staff) ?? []);
  }

  /** The keepers' own rule, with what the earlier stops are to take. */
  #claim(stop: Stop, earlier: readonly Claim[]): Claim[] | DeadEnd {
    const demands = demandsAt(stop);
    const isBlocked = (demand: Demand, usage: readonly Usage[]): boolean =>
      demand.limit !== null && !fits(usage, demand, demand.limit);
    const ownAt = (demand: Demand): Claim[] =>
      earlier.filter((claim) => claim.keeper === demand.keeper && overlaps(claim, demand));
    // Every keeper is asked, so that one look finds all that a decision needs.
    const blocked = demands.filter((each) => isBlocked(each, withShares(this.#usageOf(each.keeper), ownAt(each))));
    if (!blocked[0]) return demands;
    const isOthersDoing = blocked.some((each) => isBlocked(each, this.#usageOf(each.keeper)));
    return new Set(isOthersDoing ? [] : ownAt(blocked[0]).map(nameOf));
  }
}

/** The lowest rank first, and within a rank the least busy. */
function inTurn(people: readonly string[], rankOf: (slug: string) => number, place: Place, usageOf: UsageOf): string[] {
  return [...Map.groupBy(people, rankOf)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, alike]) => leastBusyFirst(alike, place, usageOf));
}

function arrangeAt(legs: readonly Leg[], search: Search, place: Place, usageOf: UsageOf): Stop[] | null {
  const asNow: Choose = ({ wish, currentStaff }) => [wish.staff ?? currentStaff ?? ""];
  const kept = legs.some(({ currentStaff }) => currentStaff !== null) && search.find(asNow);
  if (kept) return kept;

  const [first = [], ...others] = legs.map(peopleFor).filter((people) => people.length > 0);
  const able = first.filter((slug) => others.every((people) => people.includes(slug)));
  for (const slug of inTurn(able, (each) => sumOf(legs.map((leg) => rateOf(leg, each))), place, usageOf)) {
    const stops = search.find(() => [slug]);
    if (stops) return stops;
  }

  return search.find((leg, earlier, onDuty, at) => {
    const known = [leg.currentStaff, ...earlier.toReversed()];
    const rankOf = (slug: string): number =>
      known.includes(slug) ? known.indexOf(slug) - known.length : rateOf(leg, slug);
    return inTurn(onDuty, rankOf, at, usageOf);
  });
}

/**
 * Those who have it keep it, if they all can. Otherwise one person takes it all, the cheapest and then the least busy,
 * or else as few as come easily. The reason of a refusal holds for the first start that is asked about.
 */
export function arranger(
  legs: readonly Leg[],
  asker: Asker,
  usageOf: UsageOf,
): (startsAtMs: number) => Stop[] | Refusal {
  const openings = new Openings(legs, asker, usageOf);
  return (startsAtMs) => {
    const firsts = openings.at(0, startsAtMs);
    if (!firsts[0]) return openings.refusal ?? unavailable("off_duty");
    if (firsts.every(({ finishMs }) => finishMs > startsAtMs + DAY_MS)) return unavailable("visit_too_long");
    const search = new Search(legs, startsAtMs, openings, usageOf);
    return arrangeAt(legs, search, firsts[0].place, usageOf) ?? unavailable("taken");
  };
}
