import { quotaPeriodAt } from "../booking/state/credit.ts";
import { viewAttempt, viewEnvelope } from "../booking/views/trail.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { serviceNameOf } from "../catalog/in-locale.ts";
import type { Plan } from "../catalog/plan.ts";
import { formatReference } from "../core/reference.ts";
import { isoOf, isoOrNull } from "../core/time/days.ts";
import type { Usage } from "../schedule/occupancy.ts";
import { nextInvoiceOf } from "./billing.ts";
import type { SubscriptionEvent } from "./events.ts";
import { evolveSubscription, type Subscription } from "./evolve.ts";
import { endsAtMsOf, paidFromMs, statusOf, suspensionAt } from "./periods.ts";
import type {
  InvoiceView,
  PlanView,
  SubscriptionEventView,
  SubscriptionRecord,
  SubscriptionView,
  UsageView,
} from "./routes.ts";

export const viewPlan = (
  catalog: Catalog,
  { discountCurrency: _, firstDiscountCurrency: __, ...plan }: Plan,
): PlanView => ({
  ...plan,
  serviceNames: plan.services.map((slug) => serviceNameOf(catalog, slug)),
});

export function viewSubscription(subscription: Subscription, nowMs: number): SubscriptionView {
  const { plan, subscriber } = subscription;
  return {
    reference: subscription.reference,
    status: statusOf(subscription, nowMs),
    plan: plan.slug,
    planName: plan.name,
    timezone: plan.timezone,
    name: subscriber?.name ?? null,
    email: subscriber?.email ?? null,
    phone: subscriber?.phone ?? null,
    startsAt: isoOrNull(subscription.startsAtMs),
    trialEndsAt: plan.trialDays > 0 ? isoOrNull(paidFromMs(subscription)) : null,
    endsAt: isoOrNull(endsAtMsOf(subscription)),
    canceledAt: isoOrNull(subscription.cancelledAtMs),
    cancelsAt: isoOrNull(subscription.cancelsAtMs),
    suspendedUntil: isoOrNull(suspensionAt(subscription, nowMs)?.toMs),
    approvedAt: isoOrNull(subscription.approvedAtMs),
    rejectedAt: isoOrNull(subscription.rejectedAtMs),
    chargedAt: isoOrNull(subscription.invoices.at(-1)?.issuedAtMs),
    nextBilledAt: isoOrNull(nextInvoiceOf(subscription)?.fromMs),
    revision: subscription.revision,
    createdAt: isoOf(subscription.createdAtMs),
    updatedAt: isoOf(subscription.updatedAtMs),
  };
}

export const viewInvoices = ({ reference, invoices }: Subscription): InvoiceView[] =>
  invoices.map(({ number, priceMinor, signUpFeeMinor, currency, ...dates }) => ({
    number,
    code: `${formatReference(reference)}-${String(number).padStart(3, "0")}`,
    from: isoOf(dates.fromMs),
    to: isoOrNull(dates.toMs),
    priceMinor,
    signUpFeeMinor,
    totalMinor: priceMinor + signUpFeeMinor,
    currency,
    issuedAt: isoOf(dates.issuedAtMs),
    paidAt: isoOrNull(dates.paidAtMs),
  }));

/** `usage` is what the subscription has granted, one entry for each period. */
export function viewUsage({ plan }: Subscription, usage: readonly Usage[], nowMs: number): UsageView[] {
  const present = quotaPeriodAt(plan, nowMs);
  const spent = usage.filter(({ seats }) => seats > 0);
  const periods = spent.some(({ fromMs }) => fromMs === present.fromMs) ? spent : [{ ...present, seats: 0 }, ...spent];
  const isTotal = present.fromMs === 0;
  const limit = plan.quota?.bookings ?? plan.quota?.minutes ?? null;
  return periods
    .toSorted((a, b) => a.fromMs - b.fromMs)
    .map(({ fromMs, toMs, seats }) => ({
      from: isTotal ? null : isoOf(fromMs),
      to: isTotal ? null : isoOf(toMs),
      used: seats,
      limit,
    }));
}

function dataOf(event: SubscriptionEvent): SubscriptionEventView["data"] {
  switch (event.type) {
    case "approved":
      return { startsAt: isoOf(event.data.startsAtMs) };
    case "rejected":
      return { reason: event.personal?.reason ?? null };
    case "cancelled":
      return { endsAt: isoOf(event.data.cancelsAtMs), reason: event.personal?.reason ?? null };
    case "suspended":
      return { endsAt: isoOf(event.data.toMs), reason: event.personal?.reason ?? null };
    case "invoiced":
      return {
        invoice: event.data.number,
        amountMinor: event.data.priceMinor + event.data.signUpFeeMinor,
        currency: event.data.currency,
      };
    case "invoice_paid":
      return { invoice: event.data.number, method: event.data.method };
    default:
      return "notice" in event.data
        ? { notice: event.data.notice, provider: event.data.provider, attempt: event.data.attempt }
        : {};
  }
}

export const viewSubscriptionEvent = (event: SubscriptionEvent): SubscriptionEventView => ({
  ...viewEnvelope(event),
  data: dataOf(event),
});

export const viewSubscriberHistory = (events: readonly SubscriptionEvent[]): SubscriptionEventView[] =>
  events
    .filter(({ type, data }) => type !== "link_resent" && !("notice" in data))
    .map((event) => viewSubscriptionEvent({ ...event, actor: { type: event.actor.type } }));

/** A whole trail as staff see it. Each state has the status that it had at the time. */
export function viewWhole(trail: readonly SubscriptionEvent[], nowMs: number): SubscriptionRecord | null {
  let state: Subscription | null = null;
  const states: SubscriptionView[] = [];
  for (const event of trail) {
    state = evolveSubscription(state, event);
    states.push(viewSubscription(state, event.atMs));
  }
  if (state === null) return null;
  const notifications = trail.flatMap((event) => viewAttempt(event) ?? []);
  return {
    subscription: viewSubscription(state, nowMs),
    invoices: viewInvoices(state),
    events: trail.map(viewSubscriptionEvent),
    states,
    notifications,
  };
}
