import type { OwnEnd } from "../booking/pricing/plan-cover.ts";
import { type Credit, UNCOVERED } from "../booking/state/credit.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { discountCurrencyOf } from "../catalog/checks.ts";
import type { Plan } from "../catalog/plan.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import type { Usage } from "../schedule/occupancy.ts";
import type { SubscriptionEvent } from "./events.ts";
import type { Subscription } from "./evolve.ts";
import { uncoveredSpans } from "./periods.ts";

/** A fixed discount is worth nothing in another currency, so it covers no service that has come to be priced in one. */
function isForeign(catalog: Catalog, plan: Plan, service: string): boolean {
  if (plan.discount?.amountMinor === undefined) return false;
  const present = catalog.plans.get(plan.slug);
  const known =
    plan.discountCurrency ??
    plan.price?.currency ??
    present?.firstDiscountCurrency ??
    present?.discountCurrency ??
    discountCurrencyOf(catalog, plan);
  const { price } = catalog.services.get(service) ?? {};
  return Boolean(price) && price?.currency !== known;
}

export function creditOf({ reference, plan }: Subscription, service: string, catalog: Catalog): Credit | Refusal {
  if (!plan.services.includes(service))
    return refuse("invalid_input", "service_not_covered", { field: "subscription" });
  if (isForeign(catalog, plan, service))
    return refuse("invalid_input", "discount_in_other_currency", { field: "subscription" });
  const { timezone, quota, discount, creditReturnHours } = plan;
  return { subscription: reference, planName: plan.name, timezone, quota, discount, creditReturnHours };
}

/** A subscription shows the times that it does not cover beside its usage, as entries that weigh nothing. */
export const uncoveredUsage = (subscription: Subscription): Usage[] =>
  uncoveredSpans(subscription).map((span) => ({ ...span, session: UNCOVERED, staff: null, seats: 0, bookings: 1 }));

/** Undefined unless the cancellation that stands is the subscriber's own. */
export function ownEndOf(trail: readonly SubscriptionEvent[]): OwnEnd | undefined {
  const last = trail.findLast(({ type }) => type === "cancelled" || type === "cancellation_revoked");
  return last?.type === "cancelled" && last.actor.type === "guest"
    ? { atMs: last.atMs, fromMs: last.data.cancelsAtMs }
    : undefined;
}

export interface SubscriptionReading {
  subscription: Subscription;
  events: SubscriptionEvent[];
  /** The credits that are spent, by quota period. */
  usage: readonly Usage[];
}
