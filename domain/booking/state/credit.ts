// A credit is a claim on the subscription: it spans the quota's period, and its seats are one booking or its minutes.

import type { Plan } from "../../catalog/plan.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import { dateOfDay, dayOfDate, FOREVER_MS, type Span, weekdayOf } from "../../core/time/days.ts";
import { dayOf, instantOf } from "../../core/time/zones.ts";
import type { Claim, Demand } from "../../schedule/claims.ts";
import { nameOfSubscription } from "../../schedule/keepers.ts";
import { fits, type Limit, type Usage } from "../../schedule/occupancy.ts";
import { ownMinutesOf, type Place } from "../../schedule/placement.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";

/** What a booking keeps of the subscription that pays for it. */
export interface Credit extends Pick<Plan, "timezone" | "quota" | "discount" | "creditReturnHours"> {
  subscription: string;
  planName: string;
}

/** The calendar week from Monday, or month, in the plan's zone. */
export function quotaPeriodAt(
  { timezone, quota }: { timezone: string; quota: Pick<NonNullable<Plan["quota"]>, "per"> | null },
  instantMs: number,
): Span {
  if (quota === null || quota.per === "total") return { fromMs: 0, toMs: FOREVER_MS };
  const day = dayOf(timezone, instantMs);
  const firstOfMonth = (some: number): number => dayOfDate(`${dateOfDay(some).slice(0, 8)}01`);
  const first = quota.per === "week" ? day - weekdayOf(day) + 1 : firstOfMonth(day);
  const next = quota.per === "week" ? first + 7 : firstOfMonth(first + 31);
  return { fromMs: instantOf(timezone, first, 0), toMs: instantOf(timezone, next, 0) };
}

/** A booking on a subscription. */
export interface Credited {
  place: Place;
  creditMinutes?: number;
  isCreditWithdrawn?: boolean | undefined;
}

/** A withdrawn credit stays as a claim that weighs nothing, by which the subscription finds the booking again. */
export function creditClaim(credit: Credit, { place, creditMinutes = 0, isCreditWithdrawn }: Credited): Claim {
  // Add-ons are paid for apart from the plan, so their minutes do not count.
  const seats = credit.quota?.minutes === undefined ? 1 : Math.max(ownMinutesOf(place), creditMinutes);
  return {
    ...quotaPeriodAt(credit, place.startsAtMs),
    keeper: nameOfSubscription(credit.subscription),
    seats: isCreditWithdrawn ? 0 : seats,
    session: null,
    staff: null,
  };
}

export const creditLimit = ({ quota }: Pick<Plan, "quota">): Limit => ({
  amount: quota?.bookings ?? quota?.minutes ?? Number.MAX_SAFE_INTEGER,
  unit: "seats",
});

export const UNCOVERED = "uncovered";

export const isCovered = (usage: readonly Usage[], startsAtMs: number): boolean =>
  !usage.some(({ session, fromMs, toMs }) => session === UNCOVERED && fromMs <= startsAtMs && startsAtMs < toMs);

/** Whether the subscription has ended by then, as opposed to being paused or awaiting approval. */
export const hasEndedBy = (usage: readonly Usage[], instantMs: number): boolean =>
  !isCovered(
    usage.filter(({ fromMs, toMs }) => fromMs > 0 && toMs === FOREVER_MS),
    instantMs,
  );

/** The credit for a booking as it is to be. `held` is the booking as it has one already, which may only need renewing. */
export function creditDemand(
  credit: Credit,
  wanted: Credited,
  held: Credited | null,
  usageOf: UsageOf,
): Demand | Refusal {
  const { startsAtMs } = wanted.place;
  const claim = creditClaim(credit, wanted);
  const isRestored = held?.isCreditWithdrawn && !wanted.isCreditWithdrawn;
  if (held?.place.startsAtMs === startsAtMs && ownMinutesOf(held.place) === ownMinutesOf(wanted.place) && !isRestored)
    return { ...claim, limit: null };
  if (wanted.isCreditWithdrawn) return { ...claim, limit: null, isWithdrawn: true };
  const usage = usageOf(claim.keeper);
  if (!isCovered(usage, startsAtMs)) return refuse("quota_exhausted", "time_not_covered", { field: "subscription" });
  const limit = creditLimit(credit);
  if (!fits(usage, claim, limit)) return refuse("quota_exhausted", "no_credit", { field: "subscription" });
  return { ...claim, limit, startsAtMs };
}
