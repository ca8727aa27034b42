// What was on offer and what was booked. A person's or room's hour counts once, however many services could use it.

import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import type { Span } from "../core/time/days.ts";
import { clipped } from "../diary/openings.ts";
import { stretchesOf } from "../schedule/pause.ts";
import { mostAtOnce } from "./at-once.ts";
import { minutesIn } from "./heat.ts";
import { dutyOf, openingsOf } from "./hours.ts";
import { combined, type Level, type Levels, less, levelsOf, onlyWhile } from "./levels.ts";
import { type Session, sessionsOf, type Taken } from "./sessions.ts";

/** With neither, the whole business. */
export interface Scope {
  service?: Service | undefined;
  staff?: string | undefined;
}

/** In seats for a class on its own, and otherwise in sessions. */
export interface Measure {
  offered: Levels;
  /** Only at times that were on offer. */
  booked: Levels;
  outsideMinutes: number;
}

const buffersOf = (sessions: readonly Session[]): Level[] =>
  sessions
    .flatMap(({ fromMs, toMs, withBuffers, count }) => [
      { fromMs: withBuffers.fromMs, toMs: fromMs, level: count },
      { fromMs: toMs, toMs: withBuffers.toMs, level: count },
    ])
    .filter(({ fromMs, toMs }) => fromMs < toMs);

const pausesOf = (sessions: readonly Session[]): Level[] =>
  sessions.flatMap(({ pause, count }) => (pause ? { ...pause, level: count } : []));

/** Its person can sell a pause again, so it is not booked time. */
const workOf = (session: Session): Session[] =>
  session.pause ? stretchesOf(session).map((span) => ({ ...session, ...span })) : [session];

export class Occupancy {
  readonly #catalog: Catalog;
  readonly #period: Span;
  readonly #sessions: Session[];
  readonly #duties = new Map<string, Levels>();
  readonly #hours = new Map<string, Levels>();
  readonly #openings = new Map<Service, Levels>();
  /** One that guests cannot book offers nothing, unless staff have used it in the period. */
  readonly services: Service[];

  constructor(catalog: Catalog, period: Span, taken: readonly Taken[]) {
    this.#catalog = catalog;
    this.#period = period;
    this.#sessions = sessionsOf(catalog, taken);
    const used = new Set(clipped(this.#sessions, period).map(({ serviceId }) => serviceId));
    this.services = [...catalog.services.values()].filter(({ id, active }) => active || used.has(id));
  }

  measure({ service, staff }: Scope): Measure {
    const isOwn = (session: Session): boolean =>
      (!service || session.serviceId === service.id) && (!staff || session.staff === staff);
    const own = this.#sessions.filter(isOwn);
    const supply = service ? this.#leftFor(service, staff, isOwn) : staff ? this.#hoursOf(staff) : this.#together();
    // A buffer cannot be sold. In a class's seats it is no part of the hours that they are counted in.
    const offered = service?.capacityUnit === "seats" ? supply : less(supply, this.#lostToBuffers(own));

    const booked = clipped(service?.capacityUnit === "seats" ? own : own.flatMap(workOf), this.#period).map(
      (session) => ({
        ...session,
        level: session[service?.capacityUnit ?? "count"],
      }),
    );
    // What is stranded with an absent person fills no hour of a colleague's.
    const attended = [...Map.groupBy(booked, (session) => session.staff)].flatMap(
      ([person, levels]): Levels => (person === null ? levels : onlyWhile(levels, this.#dutyOf(person))),
    );
    const inside = onlyWhile(attended, offered);
    return { offered, booked: inside, outsideMinutes: minutesIn(booked) - minutesIn(inside) };
  }

  #dutyOf(slug: string): Levels {
    const resource = this.#catalog.resources.get(slug);
    const duty = this.#duties.get(slug) ?? (resource ? dutyOf(this.#catalog, resource, this.#period) : []);
    this.#duties.set(slug, duty);
    return duty;
  }

  /** Its capacity, while all of its rooms can be used. */
  #openingsOf(service: Service): Levels {
    const open =
      this.#openings.get(service) ??
      onlyWhile(
        openingsOf(this.#catalog, service, this.#period),
        ...service.resources.map((slug) => this.#dutyOf(slug)),
      );
    this.#openings.set(service, open);
    return open;
  }

  /** A person's or room's duty, while one of their services is open. */
  #hoursOf(slug: string): Levels {
    const hours =
      this.#hours.get(slug) ??
      onlyWhile(
        this.#dutyOf(slug),
        this.services
          .filter(({ staff, resources }) => staff.includes(slug) || resources.includes(slug))
          .flatMap((service) => this.#openingsOf(service)),
      );
    this.#hours.set(slug, hours);
    return hours;
  }

  /**
   * A buffer takes only time that its own person or room had on offer: after a shift, it is no colleague's. A service
   * with neither offers its whole capacity, as the API has always had it.
   */
  #lostToBuffers(sessions: readonly Session[]): Levels {
    return [...Map.groupBy(sessions, ({ staff, rooms }) => staff ?? rooms[0])].flatMap(([slug, theirs]) =>
      slug === undefined ? [] : onlyWhile(buffersOf(theirs), this.#hoursOf(slug)),
    );
  }

  /** What a service could sell, once other bookings have their people and rooms. */
  #leftFor(service: Service, staff: string | undefined, isOwn: (session: Session) => boolean): Levels {
    if (staff && !service.staff.includes(staff)) return [];
    // Its own pauses keep their rooms and its capacity, so they can be sold again only where it has more of those.
    const paused = service.capacityUnit === "seats" ? [] : this.#sessions.filter((each) => each.pause && isOwn(each));
    const freeOf = (slug: string): Levels => {
      const others = this.#sessions.filter(
        (each) => (each.staff === slug || each.rooms.includes(slug)) && !isOwn(each),
      );
      return less(this.#dutyOf(slug), [
        ...others.flatMap(({ withBuffers, pause, count, staff: person }) =>
          levelsOf(stretchesOf(person === slug ? { ...withBuffers, pause } : withBuffers), count),
        ),
        ...pausesOf(paused.filter(({ rooms }) => rooms.includes(slug))),
      ]);
    };
    const people = staff ? [staff] : service.staff;
    const needs = [...(people.length > 0 ? [people.flatMap(freeOf)] : []), ...service.resources.map(freeOf)];
    const open = this.#openingsOf(service);
    return service.capacityUnit === "seats"
      ? onlyWhile(open, ...needs)
      : combined([open, pausesOf(paused), ...needs], ([capacity = 0, kept = 0, ...free]) =>
          Math.min(capacity - kept, ...free),
        );
  }

  #together(): Levels {
    const { services } = this;
    const slugs = [...new Set(services.flatMap(({ staff, resources }) => [...staff, ...resources]))];
    const layers = [...services.map((each) => this.#openingsOf(each)), ...slugs.map((slug) => this.#dutyOf(slug))];
    // The same few situations come round every week.
    const known = new Map<string, number>();
    return combined(layers, (levels) => {
      const key = levels.join();
      const most = known.get(key) ?? sessionsAtOnce(services, slugs, levels);
      known.set(key, most);
      return most;
    });
  }
}

/** `levels` are the services' capacities, and then those of the people and rooms. */
function sessionsAtOnce(services: readonly Service[], slugs: readonly string[], levels: readonly number[]): number {
  const free = new Map(slugs.map((slug, index) => [slug, levels[services.length + index] ?? 0]));
  const outlets = services.flatMap(({ capacityUnit, staff, resources }, index) => {
    const capacity = levels[index] ?? 0;
    return capacity > 0 ? { sessions: capacityUnit === "seats" ? 1 : capacity, people: staff, rooms: resources } : [];
  });
  return mostAtOnce(outlets, (slug) => free.get(slug) ?? 0);
}
