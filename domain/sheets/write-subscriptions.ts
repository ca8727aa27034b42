import { decimalOf } from "../core/money.ts";
import { nextInvoiceOf } from "../plans/billing.ts";
import type { Subscription } from "../plans/evolve.ts";
import { endsAtMsOf, paidFromMs, statusOf, suspensionAt } from "../plans/periods.ts";
import { type Columns, wallClockOf } from "./write.ts";

const inPlanZone =
  (read: (subscription: Subscription) => number | null | undefined) =>
  (subscription: Subscription): string | null =>
    wallClockOf(subscription.plan.timezone, read(subscription));

const unpaidMinorOf = ({ invoices }: Subscription): number =>
  invoices.reduce((sum, each) => (each.paidAtMs === null ? sum + each.priceMinor + each.signUpFeeMinor : sum), 0);

export const subscriptionColumnsAt = (nowMs: number): Columns<Subscription> => ({
  reference: ({ reference }) => reference,
  plan: ({ plan }) => plan.slug,
  plan_name: ({ plan }) => plan.name,
  status: (subscription) => statusOf(subscription, nowMs),
  name: ({ subscriber }) => subscriber?.name,
  email: ({ subscriber }) => subscriber?.email,
  phone: ({ subscriber }) => subscriber?.phone,
  timezone: ({ plan }) => plan.timezone,
  created_at: inPlanZone(({ createdAtMs }) => createdAtMs),
  starts_at: inPlanZone(({ startsAtMs }) => startsAtMs),
  trial_ends_at: inPlanZone((subscription) => (subscription.plan.trialDays > 0 ? paidFromMs(subscription) : null)),
  ends_at: inPlanZone(endsAtMsOf),
  canceled_at: inPlanZone(({ cancelledAtMs }) => cancelledAtMs),
  suspended_until: inPlanZone((subscription) => suspensionAt(subscription, nowMs)?.toMs),
  charged_at: inPlanZone(({ invoices }) => invoices.at(-1)?.issuedAtMs),
  next_billed_at: inPlanZone((subscription) => nextInvoiceOf(subscription)?.fromMs),
  price: ({ plan: { price } }) => price && decimalOf(price.amountMinor, price.currency),
  unpaid: (subscription) =>
    subscription.plan.price && decimalOf(unpaidMinorOf(subscription), subscription.plan.price.currency),
  currency: ({ plan }) => plan.price?.currency,
  locale: ({ locale }) => locale,
  utm_source: ({ utm }) => utm?.source,
  utm_medium: ({ utm }) => utm?.medium,
  utm_campaign: ({ utm }) => utm?.campaign,
});
