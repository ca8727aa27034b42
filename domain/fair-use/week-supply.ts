// What a week of a service still offers to guests, and how much of that some bookings would take if they were alone.

import { type Catalog, serviceById } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { sumOf } from "../core/sum.ts";
import { MINUTE_MS } from "../core/time/days.ts";
import { spanOfDay } from "../core/time/zones.ts";
import { resourceLimit, serviceLimit, shareOf } from "../schedule/claims.ts";
import { roomFor, Tally, type Usage } from "../schedule/occupancy.ts";
import { type Offer, offersIn } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import { type Use, usualSizeOf } from "./use.ts";

/** What some bookings take of a service's own capacity, of its people together, and of each of its rooms. */
interface Load {
  own: Usage[];
  onStaff: Usage[];
  onResources: Map<string, Usage[]>;
}

const NO_LOAD: Load = { own: [], onStaff: [], onResources: new Map() };

export class WeekSupply {
  readonly #timetable: Timetable;
  readonly #nowMs: number;

  constructor(catalog: Catalog, service: Service, week: number, nowMs: number) {
    const [monday, sunday] = [spanOfDay(service.timezone, week), spanOfDay(service.timezone, week + 6)];
    this.#timetable = new Timetable(catalog, service, { fromMs: monday.fromMs, toMs: sunday.toMs });
    this.#nowMs = nowMs;
  }

  /** How many bookings of the usual size fit side by side. Counting stops at `enough`. */
  places(enough = Number.POSITIVE_INFINITY): number {
    let [places, freeFromMs] = [0, Number.NEGATIVE_INFINITY];
    for (const offer of this.#offers()) {
      const { fromMs, toMs } = shareOf(this.#timetable.service.id, offer.place);
      const room = fromMs < freeFromMs ? 0 : this.#roomAt(offer, NO_LOAD);
      if (room === 0) continue;
      places += room;
      freeFromMs = toMs;
      if (places >= enough) break;
    }
    return places;
  }

  /** From 0 to 1. Every start counts, so bookings that are spaced to leave useless gaps weigh what they block. */
  shareTakenBy(uses: readonly Use[]): number {
    const offers = [...this.#offers()];
    const roomUnder = (load: Load): number => sumOf(offers.map((offer) => this.#roomAt(offer, load)));
    const whole = roomUnder(NO_LOAD);
    return whole === 0 ? 0 : (whole - roomUnder(this.#loadOf(uses))) / whole;
  }

  #offers(): Iterable<Offer> {
    const { service, range } = this.#timetable;
    const wish = { ...usualSizeOf(service), staff: null };
    return offersIn(this.#timetable, range, wish, { nowMs: this.#nowMs, isStaff: false });
  }

  #roomAt({ place, capacity, candidates }: Offer, load: Load): number {
    const { catalog, service } = this.#timetable;
    const share = shareOf(service.id, place);
    const sessionsLeft = (slugs: string[], usage: Usage[] = []): number => {
      const amount = sumOf(slugs.map((slug) => resourceLimit(catalog, slug).amount));
      return roomFor(usage, share, { amount, unit: "sessions" });
    };
    const sessions = Math.min(
      ...(candidates ? [sessionsLeft(candidates, load.onStaff)] : []),
      ...service.resources.map((slug) => sessionsLeft([slug], load.onResources.get(slug))),
    );
    const room = roomFor(load.own, share, serviceLimit(service, capacity));
    if (!place.isClass) return Math.min(room, sessions);
    return sessions > 0 ? Math.floor(room / place.attendees) : 0;
  }

  #loadOf(uses: readonly Use[]): Load {
    const { catalog, service } = this.#timetable;
    const byService = [...Map.groupBy(uses, ({ serviceId }) => serviceById(catalog, serviceId))];
    const usages = byService.map(([other, its]) => ({ other, usage: this.#usageOf(other, its) }));
    const usageWhere = (isCounted: (other: Service) => boolean): Usage[] =>
      usages.flatMap(({ other, usage }) => (isCounted(other) ? usage : []));
    return {
      own: usageWhere(({ id }) => id === service.id),
      onStaff: usageWhere(({ staff }) => staff.some((slug) => service.staff.includes(slug))),
      onResources: new Map(
        service.resources.map((slug) => [slug, usageWhere(({ resources }) => resources.includes(slug))]),
      ),
    };
  }

  #usageOf(service: Service, uses: readonly Use[]): Usage[] {
    const timetable = new Timetable(this.#timetable.catalog, service, this.#timetable.range);
    const tally = new Tally();
    for (const { startsAtMs, durationMinutes, attendees } of uses) {
      const endsAtMs = startsAtMs + durationMinutes * MINUTE_MS;
      const { bufferBeforeMinutes = 0, bufferAfterMinutes = 0 } =
        timetable.windowOf({ fromMs: startsAtMs, toMs: endsAtMs }) ?? {};
      const times = { startsAtMs, endsAtMs, bufferBeforeMinutes, bufferAfterMinutes };
      const isClass = service.capacityUnit === "seats";
      tally.count(shareOf(service.id, { ...times, attendees, isClass, staff: null, resources: [] }), 1);
    }
    return tally.usage;
  }
}
