import type { Locale } from "../core/locale.ts";
import type { Span } from "../core/time/days.ts";
import type { Plan } from "./plan.ts";
import type { Resource } from "./resource.ts";
import type { Service } from "./service.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings.ts";

/** Closes one service, one resource, or with neither, everything. */
export interface Blackout extends Span {
  id: number;
  service: string | null;
  resource: string | null;
  reason: string | null;
  /** A session that was called off: only what starts when it does is closed. */
  isSession?: boolean;
}

/** The version while a backup is being restored, and the instance is closed. */
export const RESTORING_VERSION = 0;

/** Everything that can be booked, as of one version. */
export interface Catalog {
  version: number;
  /** In the order in which they are listed. */
  services: ReadonlyMap<string, Service>;
  servicesById: ReadonlyMap<number, Service>;
  resources: ReadonlyMap<string, Resource>;
  /** By slug, the names of the people and rooms that were removed, oldest first. */
  formerNames: ReadonlyMap<string, readonly string[]>;
  /** All that end after `closuresSinceMs`. Whoever looks further back adds the others (`catalogDuring`). */
  blackouts: readonly Blackout[];
  closuresSinceMs: number;
  plans: ReadonlyMap<string, Plan>;
  settings: Settings;
  /** The ids that may not book online. They load with the catalog, so that no booking has to look them up. */
  blockedCustomers: ReadonlySet<string>;
  /** The language in which views give the business's words (`readIn`). Absent: as they were written. */
  readerLocale?: Locale | undefined;
  /** By reference, the parts of a visit that a closure shuts out with one of them (`seenFromVisit`). */
  shutOutParts?: readonly string[];
  /** The secret from which the rooms in meeting links are derived. No view holds it. */
  roomKey: string;
}

export function catalogOf(
  version: number,
  services: Service[],
  resources: Resource[],
  blackouts: Blackout[],
  settings: Settings = DEFAULT_SETTINGS,
  plans: Plan[] = [],
  formerNames: Catalog["formerNames"] = new Map(),
  blockedCustomers: string[] = [],
): Catalog {
  return {
    version,
    services: new Map(services.map((service) => [service.slug, service])),
    servicesById: new Map(services.map((service) => [service.id, service])),
    resources: new Map(resources.map((resource) => [resource.slug, resource])),
    formerNames,
    blackouts,
    closuresSinceMs: Number.NEGATIVE_INFINITY,
    plans: new Map(plans.map((plan) => [plan.slug, plan])),
    settings,
    blockedCustomers: new Set(blockedCustomers),
    roomKey: "",
  };
}

/** Services are never deleted, so one that has a booking is always there. */
export function serviceById(catalog: Catalog, id: number): Service {
  const service = catalog.servicesById.get(id);
  if (!service) throw new Error(`service ${id} is not in catalog ${catalog.version}`);
  return service;
}

/** Whether it is sure to hold every closure that touches a span. */
export const hasClosuresOf = ({ closuresSinceMs }: Catalog, { fromMs }: Span): boolean => fromMs >= closuresSinceMs;

export const closesService = (blackout: Blackout, slug: string): boolean =>
  blackout.service === slug || (blackout.service === null && blackout.resource === null);
