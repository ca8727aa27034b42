import { nanoid } from "nanoid";
import type { Webhook } from "../../domain/catalog/settings.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { NO_CUSTOMER } from "../../domain/customers/decide.ts";
import { CUSTOMER_ID } from "../../domain/customers/identity.ts";
import { type KeeperName, nameOfCustomer, nameOfHome, nameOfSubscription } from "../../domain/schedule/keepers.ts";
import type { Payload } from "../../domain/webhooks/payload.ts";
import type { WebhookDeliveryView, WebhookView, webhookEndpoints } from "../../domain/webhooks/routes.ts";
import { WEBHOOK_LIMITS } from "../../domain/webhooks/settings.ts";
import { overlapOf, rotated, secretOf } from "../../domain/webhooks/signature.ts";
import type { WebhookType } from "../../domain/webhooks/types.ts";
import { readSubscription } from "../booking/subscription-access.ts";
import { readTrail } from "../booking/target.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import type { Call, Handlers } from "../platform/http/handler.ts";
import { journalNamed } from "../platform/stubs.ts";
import { WEBHOOK_CHANNEL } from "./channels.ts";
import { changeWebhook, changeWebhooks, NO_WEBHOOK, webhookIn } from "./endpoints.ts";
import { readDeliveries } from "./read-log.ts";
import { faultOfUrl, sendWebhook } from "./send.ts";

const TOO_MANY = refuse("invalid_input", "too_many_webhooks", { values: { limit: WEBHOOK_LIMITS.endpoints } });

function viewWebhook(webhook: Webhook): WebhookView {
  const { id, url, description, state } = webhook;
  // The catalog keeps them as text. They were checked when they were saved.
  const types = webhook.types as WebhookType[] | null;
  const overlap = overlapOf(webhook, Date.now());
  return { id, url, description, types, state, previousSecretUntil: overlap && isoOf(overlap.untilMs) };
}

const withSecret = (env: Env, webhook: Webhook): { webhook: WebhookView; secret: string } => ({
  webhook: viewWebhook(webhook),
  secret: secretOf(env.LINK_SECRET, webhook),
});

function refuseUrl(env: Env, url: string | undefined): Refusal | null {
  const fault = url === undefined ? null : faultOfUrl(env, url);
  return fault && refuse("invalid_input", fault, { field: "url" });
}

/** Which object holds the trail that a caller names, and its reference as that is stored. */
async function findTrail(
  call: Call,
  { subject, reference }: Pick<WebhookDeliveryView, "subject" | "reference">,
): Promise<{ journal: KeeperName; reference: string } | Refusal> {
  if (subject === "customer")
    return CUSTOMER_ID.test(reference) ? { journal: nameOfCustomer(reference), reference } : NO_CUSTOMER;
  const found = await (subject === "booking" ? readTrail(call, reference) : readSubscription(call, { reference }));
  if (isRefusal(found)) return found;
  return "booking" in found
    ? { journal: nameOfHome(homeOf(found.booking.reference)), reference: found.booking.reference }
    : { journal: nameOfSubscription(found.subscription.reference), reference: found.subscription.reference };
}

export const webhookHandlers: Handlers<typeof webhookEndpoints> = {
  "GET /api/admin/webhooks": async ({ env }) => ({
    webhooks: (await latestCatalog(env.DB)).settings.webhooks.endpoints.map(viewWebhook),
  }),

  "POST /api/admin/webhooks": async ({ env, body: { url, description = "", types = null } }) => {
    const fresh = { id: `ep_${nanoid()}`, seed: nanoid(), previous: null, createdAtMs: Date.now() };
    const webhook: Webhook = { ...fresh, url, description, types, state: "active" };
    const saved =
      refuseUrl(env, url) ??
      (await changeWebhooks(env.DB, (all) => (all.length < WEBHOOK_LIMITS.endpoints ? [...all, webhook] : TOO_MANY)));
    return isRefusal(saved) ? saved : withSecret(env, webhook);
  },

  "PUT /api/admin/webhooks/:id": async ({ env, params, body }) => {
    const saved =
      refuseUrl(env, body.url) ??
      (await changeWebhook(env.DB, params.id, (old) => {
        const { url = old.url, description = old.description, types = old.types, state = old.state } = body;
        return { ...old, url, description, types, state };
      }));
    return isRefusal(saved) ? saved : { webhook: viewWebhook(saved) };
  },

  "DELETE /api/admin/webhooks/:id": async ({ env, params: { id } }) => {
    const saved = await changeWebhooks(env.DB, (all) =>
      all.some((each) => each.id === id) ? all.filter((each) => each.id !== id) : NO_WEBHOOK,
    );
    return isRefusal(saved) ? saved : {};
  },

  "POST /api/admin/webhooks/:id/secret": async ({ env, params }) => {
    const saved = await changeWebhook(env.DB, params.id, (old) => rotated(old, nanoid(), Date.now()));
    return isRefusal(saved) ? saved : withSecret(env, saved);
  },

  "POST /api/admin/webhooks/:id/ping": async ({ env, params }) => {
    const webhook = webhookIn(await latestCatalog(env.DB), params.id);
    if (!webhook) return NO_WEBHOOK;
    const payload: Payload = { type: "webhook.ping", timestamp: isoOf(Date.now()), data: { endpoint: webhook.id } };
    const result = await sendWebhook(env, webhook, { id: `msg_${nanoid()}`, body: JSON.stringify(payload) });
    return { error: result.isSent ? null : result.error };
  },

  "GET /api/admin/webhooks/:id/deliveries": async ({ env, params, query }) =>
    webhookIn(await latestCatalog(env.DB), params.id) ? readDeliveries(env.DB, params.id, query) : NO_WEBHOOK,

  "POST /api/admin/webhooks/:id/deliveries": async (call) => {
    const { env, params, body } = call;
    if (!webhookIn(await latestCatalog(env.DB), params.id)) return NO_WEBHOOK;
    const trail = await findTrail(call, body);
    if (isRefusal(trail)) return trail;
    const job = { reference: trail.reference, about: body.about, audience: params.id };
    const isQueued = await journalNamed(env, trail.journal).redeliver(WEBHOOK_CHANNEL, job);
    return isQueued ? {} : refuse("invalid_transition", "webhook_not_wanted");
  },
};
