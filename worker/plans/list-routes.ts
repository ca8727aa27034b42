import { isRefusal } from "../../domain/core/refusal.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import type { ListedSubscription, subscriptionListEndpoints } from "../../domain/plans/list-routes.ts";
import { viewInvoices, viewPlan, viewSubscription, viewUsage } from "../../domain/plans/views.ts";
import { type KeeperName, nameOfSubscription } from "../../domain/schedule/keepers.ts";
import { csvDownload } from "../csv/download.ts";
import { readOccupancy } from "../followers/projection/read-occupancy.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { streamSubscriptions } from "./export.ts";
import { readSubscriptions, selectionOf } from "./read-subscriptions.ts";

const keeperOf = ({ reference }: Subscription): KeeperName => nameOfSubscription(reference);

export const subscriptionListHandlers: Handlers<typeof subscriptionListEndpoints> = {
  "GET /api/admin/subscriptions": async ({ env, catalog, query }) => {
    const nowMs = Date.now();
    const page = await readSubscriptions(env.DB, await selectionOf(env.DB, query, nowMs), query);
    if (isRefusal(page)) return page;
    const { include = [] } = query;
    const usage = include.includes("usage") && (await readOccupancy(env.DB, page.rows.map(keeperOf)));
    const view = (each: Subscription): ListedSubscription => ({
      ...viewSubscription(each, nowMs),
      ...(include.includes("plan") && { terms: viewPlan(catalog, each.plan) }),
      ...(usage && { usage: viewUsage(each, usage.get(keeperOf(each)) ?? [], nowMs) }),
      ...(include.includes("invoices") && { invoices: viewInvoices(each) }),
    });
    return { subscriptions: page.rows.map(view), nextCursor: page.nextCursor };
  },

  "GET /api/admin/subscriptions.csv": async ({ env, query }) =>
    csvDownload("subscriptions.csv", await streamSubscriptions(env.DB, query)),
};
