import { z } from "zod";
import { bookingView, customerLink, eventView, notificationView } from "../booking/schemas/answers.ts";
import { newBooking, withReason, withToken } from "../booking/schemas/requests.ts";
import { PAYMENT_METHODS } from "../booking/state/vocabulary.ts";
import { planSettings } from "../catalog/plan.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { SUBSCRIPTION_EVENT_TYPES, SUBSCRIPTION_STATUSES } from "./vocabulary.ts";

const when = isoInstant.nullable();

export const planView = planSettings.extend({ slug: z.string(), version: z.int(), serviceNames: z.array(z.string()) });
export type PlanView = z.output<typeof planView>;

export const invoiceView = z.object({
  /** Counts from 1 within the subscription; `code` is what the invoice prints. */
  number: z.int(),
  code: z.string(),
  from: isoInstant,
  to: when,
  priceMinor: z.int(),
  signUpFeeMinor: z.int(),
  totalMinor: z.int(),
  currency: z.string(),
  issuedAt: isoInstant,
  paidAt: when,
});
export type InvoiceView = z.output<typeof invoiceView>;

export const subscriptionView = z.object({
  reference: z.string(),
  status: z.enum(SUBSCRIPTION_STATUSES),
  /** The plan's slug and name when it was claimed. */
  plan: z.string(),
  planName: z.string(),
  timezone: z.string(),
  name: z.string().nullable(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  startsAt: when,
  trialEndsAt: when,
  endsAt: when,
  canceledAt: when,
  cancelsAt: when,
  suspendedUntil: when,
  approvedAt: when,
  rejectedAt: when,
  chargedAt: when,
  nextBilledAt: when,
  revision: z.int(),
  createdAt: isoInstant,
  updatedAt: isoInstant,
});
export type SubscriptionView = z.output<typeof subscriptionView>;

/** One quota period, in bookings or minutes. Both ends are null for a quota in total. */
export const usageView = z.object({ from: when, to: when, used: z.int(), limit: z.int().nullable() });
export type UsageView = z.output<typeof usageView>;

const subscriptionEventView = eventView.extend({ type: z.enum(SUBSCRIPTION_EVENT_TYPES) });
export type SubscriptionEventView = z.output<typeof subscriptionEventView>;

const detail = z.object({
  subscription: subscriptionView,
  /** The plan as it was claimed. */
  terms: planView,
  /** The present period, and every other in which something is booked. */
  usage: z.array(usageView),
  invoices: z.array(invoiceView),
  /** When a cancellation given now would take effect; null if none is possible. */
  wouldCancelAt: when,
  /**
   * The future bookings made on it, the first 200. `isCovered` is false for one that has lost its cover. The subscriber
   * sees nothing of the people on another person's booking.
   */
  bookings: z.array(z.object({ booking: bookingView, isCovered: z.boolean() })),
  events: z.array(subscriptionEventView),
});

export const subscriptionRecord = detail
  .pick({ subscription: true, invoices: true, events: true })
  .extend({ states: z.array(subscriptionView), notifications: z.array(notificationView) });
export type SubscriptionRecord = z.output<typeof subscriptionRecord>;

const subscriber = newBooking
  .pick({ name: true, email: true, phone: true, locale: true, utm: true })
  .extend({ startsOn: field.date.optional() });

const claimed = {
  status: 201,
  response: z.object({ subscription: subscriptionView, manageToken: z.string(), manageUrl: z.string() }),
} as const;
const changed = z.object({ subscription: subscriptionView });
const byStaff = { access: "staff", body: z.object({}), response: changed } as const;
const plans = z.object({ plans: z.array(planView) });

export const planEndpoints = {
  "GET /api/plans": { summary: "List the plans that guests can claim", access: "guest", response: plans },
  "POST /api/plans/:slug/claim": {
    summary: "Subscribe to a plan",
    access: "guest",
    body: subscriber.extend({
      consent: newBooking.shape.consent,
      /** The plan's `version` as the guest was shown it. If it is another now, the answer is 409 `price_changed`. */
      planVersion: field.basedOn.version,
    }),
    ...claimed,
  },
  "GET /api/subscriptions/manage/:reference": {
    summary: "Read a subscription with its usage and invoices",
    access: "guest",
    query: withToken,
    response: detail,
  },
  "POST /api/subscriptions/manage/:reference/cancel": {
    summary: "Cancel to the end of the billing period",
    access: "guest",
    query: withToken,
    body: withReason.extend({ ...withToken.shape, expectedCancelsAt: field.instant.optional() }),
    response: changed,
  },
  "GET /api/admin/plans": { summary: "List every plan", access: "staff", response: plans },
  "PUT /api/admin/plans/:slug": {
    summary: "Create or replace a plan; subscriptions keep the terms that they were claimed on",
    access: "manager",
    params: z.object({ slug: field.slug }),
    body: planSettings.extend(field.basedOn),
    response: z.object({ plan: planView }),
  },
  "POST /api/admin/subscriptions": {
    summary: "Subscribe someone; it is approved at once",
    access: "staff",
    body: subscriber.extend({ plan: field.line(LIMITS.slug) }),
    ...claimed,
  },
  "GET /api/admin/subscriptions/:reference": {
    summary: "Read a subscription with its whole trail",
    access: "staff",
    response: detail.extend({ ...subscriptionRecord.shape, customer: customerLink }),
  },
  "POST /api/admin/subscriptions/:reference/approve": { summary: "Approve a requested subscription", ...byStaff },
  "POST /api/admin/subscriptions/:reference/reject": {
    summary: "Reject a requested subscription",
    ...byStaff,
    body: withReason,
  },
  "POST /api/admin/subscriptions/:reference/cancel": {
    summary: "Cancel to the end of the billing period, or at once",
    ...byStaff,
    body: withReason.extend({ immediately: z.boolean().default(false) }),
  },
  "POST /api/admin/subscriptions/:reference/revoke": {
    summary: "Take back a cancellation that has not taken effect",
    ...byStaff,
  },
  "POST /api/admin/subscriptions/:reference/suspend": {
    summary: "Pause a subscription until a date begins in its plan's zone",
    ...byStaff,
    body: withReason.extend({ until: field.date }),
  },
  "POST /api/admin/subscriptions/:reference/resume": { summary: "End a suspension now", ...byStaff },
  "POST /api/admin/subscriptions/:reference/link": {
    summary:
      "Give a subscription's link and mail it; with `replace` or a corrected `email`, a new one that ends the old. The correction reaches its bookings",
    access: "staff",
    body: z.object({ replace: z.boolean().default(false), email: field.email.optional() }),
    response: claimed.response,
  },
  "POST /api/admin/subscriptions/:reference/invoices/:number/paid": {
    summary: "Mark an invoice as paid",
    ...byStaff,
    body: z.object({ method: z.enum(PAYMENT_METHODS).default("other") }),
  },
} as const satisfies EndpointTable;
