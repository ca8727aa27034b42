import type { Catalog } from "../../../domain/catalog/catalog.ts";
import type { Service } from "../../../domain/catalog/service.ts";
import { DAY_MS, dateOfDay, daysBetween } from "../../../domain/core/time/days.ts";
import { dayOf } from "../../../domain/core/time/zones.ts";
import type { LiveChange } from "../../../domain/live/routes.ts";
import { customerIn, type KeeperName, keeperOf, subscriptionIn } from "../../../domain/schedule/keepers.ts";
import type { Clock } from "../../platform/clock.ts";
import { Pacer } from "./pacer.ts";

const PAUSE_MS = 1000;
/** Every listener answers a message with a read, so a crowd is told less often: 200 of them a second. */
const MS_PER_LISTENER = 5;

export const STAFF_TOPIC = "staff";

export const topicOf = ({ id }: Pick<Service, "id">): string => `service/${id}`;

interface Listener {
  send(message: string): void;
}

/** The services whose free times a keeper bears on, each with its days. */
function affectedBy(catalog: Catalog, name: KeeperName): [Service, number[]][] {
  if (subscriptionIn(name) || customerIn(name)) return [];
  const keeper = keeperOf(name);
  return [...catalog.services.values()].flatMap((service): [Service, number[]][] => {
    // An appointment that starts the day before may reach into the keeper's.
    if (keeper.kind === "day") return service.id === keeper.serviceId ? [[service, [keeper.day - 1, keeper.day]]] : [];
    if (![...service.staff, ...service.resources].includes(keeper.slug)) return [];
    const localDay = (day: number): number => dayOf(service.timezone, day * DAY_MS);
    return [[service, daysBetween(localDay(keeper.day) - 1, localDay(keeper.day + 1))]];
  });
}

/** Gathers changes by topic and tells its listeners. It keeps nothing that a hibernation could lose. */
export class Hub {
  readonly #clock: Pick<Clock, "after">;
  readonly #listenersOf: (topic: string) => Listener[];
  readonly #pacers = new Map<string, Pacer>();
  /** The days that a topic has not been told of; null for any. */
  readonly #untold = new Map<string, Set<number> | null>();

  constructor(clock: Pick<Clock, "after">, listenersOf: (topic: string) => Listener[]) {
    this.#clock = clock;
    this.#listenersOf = listenersOf;
  }

  keeperChanged(catalog: Catalog, name: KeeperName): void {
    for (const [service, days] of affectedBy(catalog, name)) this.#note(topicOf(service), service.slug, days);
    this.#note(STAFF_TOPIC, null, null);
  }

  catalogChanged(catalog: Catalog): void {
    for (const service of catalog.services.values()) this.#note(topicOf(service), service.slug, null);
    this.#note(STAFF_TOPIC, null, null);
  }

  #note(topic: string, service: string | null, days: number[] | null): void {
    const earlier = this.#untold.get(topic);
    this.#untold.set(topic, earlier === null || days === null ? null : new Set([...(earlier ?? []), ...days]));
    const pacer = this.#pacers.get(topic) ?? new Pacer(this.#clock, () => this.#tell(topic, service));
    this.#pacers.set(topic, pacer);
    pacer.ask();
  }

  #tell(topic: string, service: string | null): number {
    const days = this.#untold.get(topic);
    this.#untold.delete(topic);
    const listeners = this.#listenersOf(topic);
    const spreadMs = listeners.length * MS_PER_LISTENER;
    const change: LiveChange = { service, dates: days ? [...days].map(dateOfDay).sort() : null, spreadMs };
    const message = JSON.stringify(change);
    for (const listener of listeners) {
      try {
        listener.send(message);
      } catch {
        // It is closing, and its page catches up when it connects again.
      }
    }
    return Math.max(PAUSE_MS, spreadMs);
  }
}
