import { planSettings } from "../../domain/catalog/plan.ts";
import { SYSTEM } from "../../domain/core/events.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import type { SubscriptionDraft, SubscriptionEvent } from "../../domain/plans/events.ts";
import { evolveSubscription, type Subscription } from "../../domain/plans/evolve.ts";
import type { SubscriptionEventType } from "../../domain/plans/vocabulary.ts";
import { type TrailSample, trailSamplesOf } from "./trail-samples.ts";

type Drafts = { [Type in SubscriptionEventType]: Omit<Extract<SubscriptionDraft, { type: Type }>, "type"> };

const START_MS = Date.UTC(2038, 0, 31);
const END_MS = START_MS + 28 * DAY_MS;

const actor = { type: "staff", id: "sample", name: "Sample Clerk" } as const;
const personal = { reason: "Sample reason" };
const mail = { notice: "subscription_update", provider: "sample", about: 1, audience: "guest", attempt: 1 } as const;
const message = { recipient: "guest@example.com", subject: "Sample subject", text: "Sample text" };
const failure = { error: "Sample error" };
const settings = planSettings.parse({
  name: "Sample plan",
  timezone: "Asia/Tokyo",
  services: ["sample"],
  quota: { bookings: 8, per: "month" },
  discount: { percent: 50 },
  price: { amountMinor: 8000, currency: "JPY" },
  signUpFeeMinor: 1000,
  termMonths: 12,
});

/** One event of each type in today's shape, each after those that it acts on. The type check asks for a new type's. */
const DRAFTS: Drafts = {
  created: {
    actor: { type: "guest" },
    data: {
      plan: { ...settings, slug: "sample", version: 1 },
      tokenHash: "sample",
      origin: "https://book.example.com",
      locale: "ja",
      utm: { source: "sample" },
      wishedStartMs: START_MS,
    },
    personal: { name: "見本 Guest", email: "guest@example.com", phone: "+1 202 555 0143" },
  },
  approved: { actor, data: { startsAtMs: START_MS } },
  invoiced: {
    actor: SYSTEM,
    data: {
      number: 1,
      period: 0,
      fromMs: START_MS,
      toMs: END_MS,
      priceMinor: 8000,
      signUpFeeMinor: 1000,
      currency: "JPY",
    },
  },
  invoice_paid: { actor, data: { number: 1, method: "cash" } },
  suspended: { actor, data: { fromMs: START_MS, toMs: END_MS }, personal },
  resumed: { actor, data: {} },
  cancelled: { actor: { type: "guest" }, data: { cancelsAtMs: END_MS }, personal },
  cancellation_revoked: { actor, data: {} },
  notification_sent: { actor: SYSTEM, data: mail, personal: message },
  notification_failed: { actor: SYSTEM, data: { ...mail, isParked: false }, personal: { ...message, ...failure } },
  webhook_sent: { actor: SYSTEM, data: { ...mail, notice: "webhook" }, personal: {} },
  webhook_failed: { actor: SYSTEM, data: { ...mail, notice: "webhook", isParked: false }, personal: failure },
  link_replaced: {
    actor,
    data: { linkGeneration: 1, tokenHash: "replaced" },
    personal: { email: "right@example.com" },
  },
  link_resent: { actor, data: {} },
  rejected: { actor, data: {}, personal },
  erased: { actor, data: {} },
};

export const subscriptionSamples = (): (TrailSample<SubscriptionEvent> & { subscription: Subscription | null })[] =>
  trailSamplesOf<SubscriptionEvent>(DRAFTS, "SAMP1E000000", START_MS).map((sample) => ({
    ...sample,
    subscription: sample.trail.reduce<Subscription | null>(evolveSubscription, null),
  }));
