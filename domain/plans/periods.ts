// A subscription's dates. Each is counted from its start, never from the one before,
// so a period from 31 January ends on the last of February and then returns to the 31st.

import { DateTime, type DurationLike } from "luxon";
import type { Plan } from "../catalog/plan.ts";
import { DAY_MS, dateOfDay, dayOfDate, FOREVER_MS, MINUTE_MS, type Span } from "../core/time/days.ts";
import { dayOf, instantOf, spanOfDay, wallTimeOf } from "../core/time/zones.ts";
import type { Subscription } from "./evolve.ts";
import type { SubscriptionStatus } from "./vocabulary.ts";

function plus(zone: string, instantMs: number, duration: DurationLike): number {
  const { day, minute } = wallTimeOf(zone, instantMs);
  const later = dayOfDate(DateTime.fromISO(dateOfDay(day), { zone: "utc" }).plus(duration).toISODate() ?? "");
  return later === day ? instantMs : instantOf(zone, later, minute) + (instantMs % MINUTE_MS);
}

/** A plan runs in whole days of its zone. */
export const startOfDayMs = ({ timezone }: Pick<Plan, "timezone">, instantMs: number): number =>
  instantOf(timezone, dayOf(timezone, instantMs), 0);

/** When the trial is over and billing begins; null until approved. */
export const paidFromMs = ({ plan, startsAtMs }: Subscription): number | null =>
  startsAtMs === null ? null : plus(plan.timezone, startsAtMs, { days: plan.trialDays });

/** The start of the billing period with this index. A plan that is paid once has only the first. */
export function periodStartMs(subscription: Subscription, index: number): number {
  const { timezone, billingPeriod } = subscription.plan;
  const firstMs = paidFromMs(subscription) ?? FOREVER_MS;
  if (index === 0 || firstMs === FOREVER_MS) return firstMs;
  return billingPeriod.unit === "once"
    ? FOREVER_MS
    : plus(timezone, firstMs, { [billingPeriod.unit]: billingPeriod.count * index });
}

function termEndMs(subscription: Subscription, terms: number): number {
  const { timezone, termMonths } = subscription.plan;
  const firstMs = paidFromMs(subscription);
  return firstMs === null || termMonths === null ? FOREVER_MS : plus(timezone, firstMs, { months: termMonths * terms });
}

/** Null: it runs on. */
export function endsAtMsOf(subscription: Subscription): number | null {
  const endsAtMs = Math.min(
    subscription.cancelsAtMs ?? FOREVER_MS,
    subscription.plan.autoRenew ? FOREVER_MS : termEndMs(subscription, 1),
  );
  return endsAtMs === FOREVER_MS ? null : endsAtMs;
}

/** When a cancellation given now takes effect: after the notice, at the end of a billing period, or of the term if there is one. */
export function cancelsAtMsFor(subscription: Subscription, nowMs: number): number {
  const { plan, startsAtMs } = subscription;
  const firstMs = paidFromMs(subscription);
  if (startsAtMs === null || firstMs === null || nowMs < startsAtMs) return nowMs;
  if (nowMs < firstMs) return firstMs;
  const earliestMs = nowMs + plan.noticeDays * DAY_MS;
  const endOf = (count: number): number =>
    plan.termMonths === null ? periodStartMs(subscription, count) : termEndMs(subscription, count);
  let count = 1;
  while (endOf(count) <= earliestMs) count += 1;
  const noticeEndMs = plan.noticeDays > 0 ? spanOfDay(plan.timezone, dayOf(plan.timezone, earliestMs - 1)).toMs : nowMs;
  return Math.min(endOf(count) === FOREVER_MS ? noticeEndMs : endOf(count), endsAtMsOf(subscription) ?? FOREVER_MS);
}

export const suspensionAt = ({ suspensions }: Subscription, atMs: number): Span | undefined =>
  suspensions.find(({ fromMs, toMs }) => fromMs <= atMs && atMs < toMs);

export function statusOf(subscription: Subscription, nowMs: number): SubscriptionStatus {
  const { startsAtMs, rejectedAtMs, cancelsAtMs } = subscription;
  if (rejectedAtMs !== null) return "rejected";
  if (nowMs >= (endsAtMsOf(subscription) ?? FOREVER_MS)) return "expired";
  if (startsAtMs === null) return "requested";
  if (suspensionAt(subscription, nowMs)) return "suspended";
  if (cancelsAtMs !== null) return "canceled";
  if (nowMs < startsAtMs) return "planned";
  return nowMs < (paidFromMs(subscription) ?? 0) ? "trial" : "active";
}

/** The times at which a booking cannot start on this subscription. */
export function uncoveredSpans(subscription: Subscription): Span[] {
  const { plan, startsAtMs } = subscription;
  const spans = [
    { fromMs: 0, toMs: startsAtMs === null ? FOREVER_MS : startOfDayMs(plan, startsAtMs) },
    ...subscription.suspensions,
    { fromMs: subscription.rejectedAtMs ?? endsAtMsOf(subscription) ?? FOREVER_MS, toMs: FOREVER_MS },
  ];
  return spans.filter(({ fromMs, toMs }) => fromMs < toMs);
}
