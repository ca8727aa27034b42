// Where each service of a visit has room, judged by itself. It spares the search what cannot lead to a whole visit, so
// that a full day costs about as much as it does for one service.

import { isRefusal, type Refusal } from "../../core/refusal.ts";
import { personShareOf } from "../../schedule/claims.ts";
import { withGenerations } from "../../schedule/generations.ts";
import { fits } from "../../schedule/occupancy.ts";
import { type Asker, lengthsOf, type Offer, type Place, placement, unavailable } from "../../schedule/placement.ts";
import { resourceRoom, type UsageOf } from "../../schedule/vacancy.ts";
import { besideStaying, demandsAt, type Leg, loosest, type Stop } from "./legs.ts";

const NEVER = Number.POSITIVE_INFINITY;

/** A leg at one start and in one length, with room in its service and its rooms, and somebody free. */
export class Opening {
  readonly #leg: Leg;
  readonly #offer: Offer;
  readonly #loosest: Place;
  readonly #usageOf: UsageOf;
  readonly #stops = new Map<string | null, Stop | null>();
  /** The soonest that the visit can end after it. */
  readonly finishMs: number;

  constructor(leg: Leg, offer: Offer, loosestPlace: Place, finishMs: number, usageOf: UsageOf) {
    this.#leg = leg;
    this.#offer = offer;
    this.#loosest = loosestPlace;
    this.#usageOf = usageOf;
    this.finishMs = finishMs;
  }

  get place(): Place {
    return this.#offer.place;
  }

  /** Those on duty, or a null where the service needs nobody. */
  get people(): readonly (string | null)[] {
    return this.#offer.candidates ?? [null];
  }

  get hasRoom(): boolean {
    const demands = demandsAt({ leg: this.#leg, place: this.#loosest, capacity: this.#offer.capacity });
    const blocked = demands.filter((each) => each.limit && !fits(this.#usageOf(each.keeper), each, each.limit));
    return blocked.length === 0 && this.people.some((staff) => this.stopWith(staff));
  }

  /** Null where the person is not free for it. */
  stopWith(staff: string | null): Stop | null {
    let stop = this.#stops.get(staff);
    if (stop === undefined) {
      stop = this.people.includes(staff) && (staff === null || this.#isFree(staff)) ? this.#stopOf(staff) : null;
      this.#stops.set(staff, stop);
    }
    return stop;
  }

  #isFree(staff: string): boolean {
    const { timetable } = this.#leg;
    const share = personShareOf(timetable.service.id, { ...this.#loosest, staff });
    return resourceRoom(timetable, staff, share, this.#usageOf) > 0;
  }

  #stopOf(staff: string | null): Stop {
    const place = withGenerations(this.#leg.timetable.catalog, { ...this.place, staff });
    return besideStaying({ leg: this.#leg, place, capacity: this.#offer.capacity });
  }
}

/** Each leg is looked at once for each start, however many visits and people lead there. */
export class Openings {
  /** Why one was missing: what is taken counts before what is not offered. */
  refusal: Refusal | null = null;
  readonly #legs: readonly Leg[];
  readonly #asker: Asker;
  readonly #usageOf: UsageOf;
  readonly #known = new Map<string, Opening[]>();

  constructor(legs: readonly Leg[], asker: Asker, usageOf: UsageOf) {
    this.#legs = legs;
    this.#asker = asker;
    this.#usageOf = usageOf;
  }

  /** Only those after which every later leg has one too. */
  at(index: number, startsAtMs: number): Opening[] {
    const key = `${index} ${startsAtMs}`;
    const openings = this.#known.get(key) ?? this.#find(index, startsAtMs);
    this.#known.set(key, openings);
    return openings;
  }

  #find(index: number, startsAtMs: number): Opening[] {
    const [before, leg, after] = [-1, 0, 1].map((step) => this.#legs[index + step]);
    if (!leg) return [];
    const offers =
      startsAtMs < leg.timetable.range.toMs
        ? placement(leg.timetable, startsAtMs, leg.wish, { ...this.#asker, isFollowing: index > 0 })
        : unavailable("visit_too_long");
    if (isRefusal(offers)) {
      this.refusal ??= offers;
      return [];
    }
    return lengthsOf(offers).flatMap((offer) => {
      const { place } = offer;
      const finishMs = after
        ? Math.min(...this.at(index + 1, place.endsAtMs).map((next) => next.finishMs))
        : place.endsAtMs;
      if (finishMs === NEVER) return [];
      const opening = new Opening(leg, offer, loosest(place, leg, before, after), finishMs, this.#usageOf);
      if (opening.hasRoom) return opening;
      this.refusal = unavailable("taken");
      return [];
    });
  }
}
