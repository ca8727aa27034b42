import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { MINUTE_MS, type Span } from "../core/time/days.ts";
import { type KeeperName, keeperOf, resourceKeepers, serviceKeepers } from "./keepers.ts";
import type { Limit, Share } from "./occupancy.ts";
import { pauseOf } from "./pause.ts";
import type { Offer, Place } from "./placement.ts";

export interface Claim extends Share {
  keeper: KeeperName;
}

/** How many of a customer's bookings may start within a period. */
export interface Allowance extends Span {
  bookings: number;
}

/** A claim to ask for. Its limit is null where the booking holds the same already and only renews it. */
export interface Demand extends Claim {
  limit: Limit | null;
  /** For a hold or an offer: when the keeper should ask the home whether the claim still stands. */
  dueAtMs?: number;
  /** An offer to a waiter does not wait for other waiters to be served. */
  isOffer?: boolean;
  /** For a credit: the booking's start, which the subscription must cover. */
  startsAtMs?: number;
  /** For a credit: its booking has lost its cover and is moving, perhaps to a time that has some. */
  isWithdrawn?: boolean;
  /** On a customer, for a guest's command. Without it the booking counts, but is not bound. */
  allowance?: Allowance | null;
  /** The waiters at the keeper get their turn under a catalog no older than the one that this was decided with. */
  catalogVersion?: number;
  /** The other parts of its visit that give up their places in the same step, whose old claims are not in its way. */
  replaces?: string[];
}

export function shareOf(serviceId: number, place: Place): Share {
  return {
    fromMs: place.startsAtMs - place.bufferBeforeMinutes * MINUTE_MS,
    toMs: place.endsAtMs + place.bufferAfterMinutes * MINUTE_MS,
    seats: place.attendees,
    session: place.isClass ? `${serviceId}/${place.startsAtMs / MINUTE_MS}/${place.endsAtMs / MINUTE_MS}` : null,
    staff: null,
  };
}

const withinVisit = (share: Share, { keptBefore, keptAfter, startsAtMs, endsAtMs }: Place, slug: string): Share =>
  keptBefore || keptAfter
    ? {
        ...share,
        ...(keptBefore?.includes(slug) && { fromMs: startsAtMs }),
        ...(keptAfter?.includes(slug) && { toMs: endsAtMs }),
      }
    : share;

/** What a place takes of its person, who is free during its pause. */
export function personShareOf(serviceId: number, place: Place): Share {
  const share = withinVisit(shareOf(serviceId, place), place, place.staff ?? "");
  return place.pause ? { ...share, pause: pauseOf(place) } : share;
}

const claimsOn = (slug: string, share: Share): Claim[] =>
  resourceKeepers(slug, share).map((keeper) => ({ ...share, keeper }));

/** Everything that a place takes: the service's capacity, its person and its resources, on each day it touches. */
export function claimsOf(service: Pick<Service, "id" | "timezone">, place: Place): Claim[] {
  const share = shareOf(service.id, place);
  return [
    ...serviceKeepers(service, share).map((keeper) => ({ ...share, staff: place.staff, keeper })),
    ...(place.staff === null ? [] : claimsOn(place.staff, personShareOf(service.id, place))),
    ...place.resources.flatMap((slug) => claimsOn(slug, withinVisit(share, place, slug))),
  ];
}

export const serviceLimit = (service: Service, capacity: number): Limit => ({
  amount: capacity,
  unit: service.capacityUnit,
});

/** For a booking that has its share of the service already. All that it still checks is that a class keeps one teacher. */
export const NO_COUNT: Limit = { amount: Number.MAX_SAFE_INTEGER, unit: "bookings" };

export const resourceLimit = (catalog: Pick<Catalog, "resources">, slug: string): Limit => ({
  amount: catalog.resources.get(slug)?.capacity ?? 0,
  unit: "sessions",
});

/** The claims of an offer, once its person is chosen, each with the limit that its keeper must uphold. */
export function demandsOf(catalog: Catalog, service: Service, offer: Offer, place: Place): Demand[] {
  return claimsOf(service, place).map((claim) => {
    const keeper = keeperOf(claim.keeper);
    return {
      ...claim,
      limit: keeper.kind === "day" ? serviceLimit(service, offer.capacity) : resourceLimit(catalog, keeper.slug),
    };
  });
}
