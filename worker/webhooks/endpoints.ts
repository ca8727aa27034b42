import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Webhook } from "../../domain/catalog/settings.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { saveSetting } from "../catalog/save.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";

const SAVE_TRIES = 5;

export const NO_WEBHOOK = refuse("not_found", "no_webhook");

export const webhookIn = (catalog: Catalog, id: string): Webhook | undefined =>
  catalog.settings.webhooks.endpoints.find((each) => each.id === id);

/** All endpoints share one row, so a change that meets another is worked out again from the newer list. */
export async function changeWebhooks(
  db: D1Database,
  change: (endpoints: Webhook[]) => Webhook[] | Refusal,
): Promise<Catalog | Refusal> {
  for (let tries = 1; ; tries++) {
    const catalog = await latestCatalog(db);
    const { endpoints: before, version } = catalog.settings.webhooks;
    const endpoints = change(before);
    if (isRefusal(endpoints)) return endpoints;
    if (JSON.stringify(endpoints) === JSON.stringify(before)) return catalog;
    const saved = await saveSetting(db, "webhooks", { endpoints }, version);
    if (!isRefusal(saved) || tries === SAVE_TRIES) return saved;
  }
}

export async function changeWebhook(
  db: D1Database,
  id: string,
  change: (webhook: Webhook) => Webhook,
): Promise<Webhook | Refusal> {
  const saved = await changeWebhooks(db, (all) => all.map((each) => (each.id === id ? change(each) : each)));
  return isRefusal(saved) ? saved : (webhookIn(saved, id) ?? NO_WEBHOOK);
}
