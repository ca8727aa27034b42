import { isCovered } from "../../domain/booking/state/credit.ts";
import { isSameGuest } from "../../domain/booking/state/same-guest.ts";
import { viewBooking, viewWithoutPeople } from "../../domain/booking/views/booking.ts";
import { discountCurrencyOf, planProblems } from "../../domain/catalog/checks.ts";
import { isRefusal, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { dayOfDate, isoOf } from "../../domain/core/time/days.ts";
import { instantOf } from "../../domain/core/time/zones.ts";
import { type SubscriptionReading, uncoveredUsage } from "../../domain/plans/credits.ts";
import { cancelsAtMsFor, statusOf } from "../../domain/plans/periods.ts";
import type { planEndpoints } from "../../domain/plans/routes.ts";
import {
  viewInvoices,
  viewPlan,
  viewSubscriberHistory,
  viewSubscription,
  viewUsage,
  viewWhole,
} from "../../domain/plans/views.ts";
import { customerLinkOf } from "../booking/customer-access.ts";
import { readSubscription } from "../booking/subscription-access.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { json } from "../platform/http/answers.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { AnswerOf, Call, Handlers } from "../platform/http/handler.ts";
import { changeSubscription, claimPlan, sendLink } from "./calls.ts";
import { readPaidBookings } from "./read-paid-bookings.ts";
import { savePlan } from "./save-plan.ts";

const NO_PLAN = refuse("not_found", "no_plan");

type Detail = Omit<AnswerOf<"GET /api/subscriptions/manage/:reference">, "events">;

async function viewDetail(
  { env, catalog, member }: Call,
  { subscription, usage }: SubscriptionReading,
): Promise<Detail> {
  const nowMs = Date.now();
  const status = statusOf(subscription, nowMs);
  const canCancel = status !== "rejected" && status !== "expired" && subscription.cancelsAtMs === null;
  const uncovered = uncoveredUsage(subscription);
  const bookings = await readPaidBookings(env.DB, subscription.reference, nowMs);
  return {
    subscription: viewSubscription(subscription, nowMs),
    terms: viewPlan(catalog, subscription.plan),
    usage: viewUsage(subscription, usage, nowMs),
    invoices: viewInvoices(subscription),
    wouldCancelAt: canCancel ? isoOf(cancelsAtMsFor(subscription, nowMs)) : null,
    bookings: bookings.map((booking) => ({
      booking: (member || isSameGuest(booking.contact, subscription.subscriber) ? viewBooking : viewWithoutPeople)(
        catalog,
        booking,
      ),
      isCovered: !booking.isCreditWithdrawn && isCovered(uncovered, booking.place.startsAtMs),
    })),
  };
}

export const planHandlers: Handlers<typeof planEndpoints> = {
  "GET /api/plans": ({ catalog }) => ({
    plans: [...catalog.plans.values()].filter(({ active }) => active).map((plan) => viewPlan(catalog, plan)),
  }),

  "POST /api/plans/:slug/claim": (call) => {
    const plan = call.catalog.plans.get(call.params.slug);
    return plan ? claimPlan(call, plan) : NO_PLAN;
  },

  "GET /api/subscriptions/manage/:reference": async (call) => {
    const statement = await readSubscription(call);
    return isRefusal(statement)
      ? statement
      : { ...(await viewDetail(call, statement)), events: viewSubscriberHistory(statement.events) };
  },

  "POST /api/subscriptions/manage/:reference/cancel": (call) =>
    changeSubscription(call, {
      type: "cancel",
      actor: actorOf(call),
      reason: call.body.reason,
      expectedCancelsAtMs: call.body.expectedCancelsAt,
    }),

  "GET /api/admin/plans": async ({ env }) => {
    const catalog = await latestCatalog(env.DB);
    return { plans: [...catalog.plans.values()].map((plan) => viewPlan(catalog, plan)) };
  },

  "PUT /api/admin/plans/:slug": async ({ env, params: { slug }, body: { version, ...settings } }) => {
    const before = await latestCatalog(env.DB);
    const old = before.plans.get(slug);
    const saved = {
      ...settings,
      discountCurrency: discountCurrencyOf(before, settings, old),
      firstDiscountCurrency: old?.firstDiscountCurrency ?? old?.discountCurrency,
    };
    const catalog = refuseInput(planProblems(before, saved)) ?? (await savePlan(env.DB, slug, saved, version));
    if (isRefusal(catalog)) return catalog;
    const plan = catalog.plans.get(slug);
    return plan ? json({ plan: viewPlan(catalog, plan) }, old ? 200 : 201) : NO_PLAN;
  },

  "POST /api/admin/subscriptions": (call) => {
    const plan = call.catalog.plans.get(call.body.plan);
    return plan ? claimPlan(call, plan) : refuse("not_found", "no_plan", { field: "plan" });
  },

  "GET /api/admin/subscriptions/:reference": async (call) => {
    const statement = await readSubscription(call);
    if (isRefusal(statement)) return statement;
    const whole = viewWhole(statement.events, Date.now());
    if (!whole) return refuse("not_found", "no_subscription");
    const [detail, customer] = await Promise.all([
      viewDetail(call, statement),
      customerLinkOf(call.env, statement.events),
    ]);
    return { ...detail, ...whole, customer };
  },

  "POST /api/admin/subscriptions/:reference/approve": (call) =>
    changeSubscription(call, { type: "approve", actor: actorOf(call) }),
  "POST /api/admin/subscriptions/:reference/reject": (call) =>
    changeSubscription(call, { type: "reject", actor: actorOf(call), reason: call.body.reason }),
  "POST /api/admin/subscriptions/:reference/cancel": (call) =>
    changeSubscription(call, {
      type: "cancel",
      actor: actorOf(call),
      reason: call.body.reason,
      isImmediate: call.body.immediately,
    }),
  "POST /api/admin/subscriptions/:reference/revoke": (call) =>
    changeSubscription(call, { type: "revoke", actor: actorOf(call) }),
  "POST /api/admin/subscriptions/:reference/resume": (call) =>
    changeSubscription(call, { type: "resume", actor: actorOf(call) }),

  "POST /api/admin/subscriptions/:reference/link": sendLink,

  "POST /api/admin/subscriptions/:reference/suspend": async (call) => {
    const statement = await readSubscription(call);
    if (isRefusal(statement)) return statement;
    const untilMs = instantOf(statement.subscription.plan.timezone, dayOfDate(call.body.until), 0);
    return changeSubscription(call, { type: "suspend", actor: actorOf(call), untilMs, reason: call.body.reason });
  },

  "POST /api/admin/subscriptions/:reference/invoices/:number/paid": (call) =>
    changeSubscription(call, {
      type: "mark_paid",
      actor: actorOf(call),
      number: Number(call.params.number),
      method: call.body.method,
    }),
};
