import { type Credit, UNCOVERED } from "../booking/state/credit.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import type { Usage } from "../schedule/occupancy.ts";
import type { SubscriptionEvent } from "./events.ts";
import type { Subscription } from "./evolve.ts";
import { uncoveredSpans } from "./periods.ts";

export function creditOf({ reference, plan }: Subscription, service: string): Credit | Refusal {
  if (!plan.services.includes(service))
    return refuse("invalid_input", "service_not_covered", { field: "subscription" });
  const { timezone, quota, discount, creditReturnHours } = plan;
  return { subscription: reference, planName: plan.name, timezone, quota, discount, creditReturnHours };
}

/** A subscription shows the times that it does not cover beside its usage, as entries that weigh nothing. */
export const uncoveredUsage = (subscription: Subscription): Usage[] =>
  uncoveredSpans(subscription).map((span) => ({ ...span, session: UNCOVERED, staff: null, seats: 0, bookings: 1 }));

export interface SubscriptionReading {
  subscription: Subscription;
  events: SubscriptionEvent[];
  /** The credits that are spent, by quota period. */
  usage: readonly Usage[];
}
