// After a service changes, its future bookings claim what it newly needs and get its new reminders. They are found through the claims
// on its days, since a booking made a moment ago is not in the read tables yet.

import type { Booking } from "../../domain/booking/state/booking.ts";
import { homeOf, homePrefix } from "../../domain/core/reference.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import { type KeeperName, keeperOf } from "../../domain/schedule/keepers.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import { serviceDay } from "../platform/stubs.ts";

const BOOKINGS_PER_STEP = 50;
const NAMES_PER_PAGE = 1000;

/** How far a review has come: the days up to `afterDay` are done, and on the next, the references up to `afterReference`. */
export interface Review {
  serviceId: number;
  catalogVersion: number;
  afterDay: KeeperName | "";
  afterReference: string;
}

export interface Progress {
  /** Bookings that still lack something, because it is taken. */
  conflicts: Booking[];
  /** Null when done. */
  rest: Review | null;
}

type ListNames = (prefix: string, after: string, limit: number) => KeeperName[];

async function coverAll(env: Env, references: string[], catalogVersion: number): Promise<Booking[]> {
  const conflicts: Booking[] = [];
  for (const group of Map.groupBy(references, (reference) => homePrefix(homeOf(reference))).values()) {
    conflicts.push(...(await serviceDay(env, homeOf(group[0] ?? "")).cover(group, catalogVersion)));
  }
  return conflicts;
}

/** Goes on with a review for at most this many steps, each a page of one day's bookings. */
export async function advanceReview(env: Env, listNames: ListNames, from: Review, steps: number): Promise<Progress> {
  const review = { ...from };
  const conflicts = new Map<string, Booking>();
  const isLimited = Boolean(
    (await currentCatalog(env.DB, review.catalogVersion)).servicesById.get(review.serviceId)?.customerLimit,
  );
  // Two days back is before today in every zone. A limit also counts what this month has had.
  const firstDay = Math.floor(Date.now() / DAY_MS) - (isLimited ? 33 : 2);
  const names = listNames(`day/${review.serviceId}/`, review.afterDay, NAMES_PER_PAGE);
  let stepsLeft = steps;
  for (const name of names) {
    const { day } = keeperOf(name);
    while (day >= firstDay) {
      if (stepsLeft-- === 0) return { conflicts: [...conflicts.values()], rest: review };
      const keeper = serviceDay(env, { serviceId: review.serviceId, day });
      const references = await keeper.reviewed(review.afterReference, BOOKINGS_PER_STEP, isLimited);
      for (const booking of await coverAll(env, references, review.catalogVersion))
        conflicts.set(booking.reference, booking);
      if (references.length < BOOKINGS_PER_STEP) break;
      review.afterReference = references.at(-1) ?? "";
    }
    Object.assign(review, { afterDay: name, afterReference: "" });
  }
  return { conflicts: [...conflicts.values()], rest: names.length < NAMES_PER_PAGE ? null : review };
}
