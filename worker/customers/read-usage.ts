import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { CustomerSubscription } from "../../domain/customers/routes.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import { viewPlan, viewSubscription, viewUsage } from "../../domain/plans/views.ts";
import { nameOfSubscription } from "../../domain/schedule/keepers.ts";
import { readOccupancy } from "../followers/projection/read-occupancy.ts";

/** Reads what these subscriptions have spent in one query, and gives the view of each with its terms and credits. */
export async function viewerWithUsage(
  db: D1Database,
  catalog: Catalog,
  subscriptions: readonly Subscription[],
): Promise<(subscription: Subscription) => CustomerSubscription> {
  const usage = await readOccupancy(
    db,
    subscriptions.map(({ reference }) => nameOfSubscription(reference)),
  );
  const nowMs = Date.now();
  return (each) => ({
    ...viewSubscription(each, nowMs),
    terms: viewPlan(catalog, each.plan),
    usage: viewUsage(each, usage.get(nameOfSubscription(each.reference)) ?? [], nowMs),
  });
}
