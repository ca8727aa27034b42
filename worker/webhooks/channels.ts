import type { Catalog } from "../../domain/catalog/catalog.ts";
import { bodyWithoutParticipant, bookingPayloadOf, type Payload, wants } from "../../domain/webhooks/payload.ts";
import type { WebhookType } from "../../domain/webhooks/types.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import { webhookIn } from "./endpoints.ts";
import { sendWebhook } from "./send.ts";

export const WEBHOOK_CHANNEL = "webhooks";

/** The URL and the secret are looked up at each attempt, so that mending an endpoint mends its waiting jobs. */
interface Content {
  type: string;
  body: string;
}

export const webhookChannel = <Event, State>(
  env: Env,
  payloadOf: (event: Event, state: State, catalog: Catalog) => Payload<WebhookType> | null,
): Channel<Content, Event, State> => ({
  name: WEBHOOK_CHANNEL,
  provider: "webhook",
  events: { sent: "webhook_sent", failed: "webhook_failed" },
  isSilent: ({ settings }) => settings.webhooks.endpoints.length === 0,
  isObsolete: ({ audience }, catalog) => !webhookIn(catalog, audience),
  deliveriesFor(event, state, catalog) {
    const { endpoints } = catalog.settings.webhooks;
    const payload = endpoints.length > 0 && payloadOf(event, state, catalog);
    if (!payload) return [];
    const content = { type: payload.type, body: JSON.stringify(payload) };
    return endpoints
      .filter((each) => wants(each, payload))
      .map(({ id }) => ({ notice: "webhook", audience: id, content }));
  },
  async send({ reference, about, audience, content }) {
    const webhook = webhookIn(await currentCatalog(env.DB), audience);
    if (!webhook) return { isSent: false, error: "The endpoint was removed", isWorthRetrying: false };
    if (webhook.state !== "active") return { isSent: false, error: "The endpoint is paused", isWorthRetrying: false };
    return sendWebhook(env, webhook, { id: `msg_${reference}_${about}`, body: content.body });
  },
  recordOf: ({ type }) => ({ subject: type }),
});

export const bookingWebhooksOf = (env: Env): Channel => ({
  ...webhookChannel(env, bookingPayloadOf),
  withoutParticipant: (content: Content, id) => ({ ...content, body: bodyWithoutParticipant(content.body, id) }),
});
