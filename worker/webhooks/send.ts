import type { Webhook } from "../../domain/catalog/settings.ts";
import { type DestinationFault, destinationFault } from "../../domain/webhooks/destination.ts";
import { signedHeaders, type WebhookMessage } from "../../domain/webhooks/signature.ts";
import { webhookStrings } from "../../domain/webhooks/strings.ts";
import { SENT, type SendResult } from "../followers/delivery/channel.ts";
import type { Env } from "../platform/env.ts";
import { changeWebhook } from "./endpoints.ts";
import { post } from "./post.ts";

const GONE = 410;

export const faultOfUrl = (env: Env, url: string): DestinationFault | null =>
  destinationFault(url, env.WEBHOOKS_ALLOW_PRIVATE === "on");

/** Signs and sends any message. The URL is judged again, as it may come from a backup or from development. */
export async function sendWebhook(env: Env, webhook: Webhook, message: WebhookMessage): Promise<SendResult> {
  const fault = faultOfUrl(env, webhook.url);
  if (fault) return { isSent: false, error: webhookStrings.en.reasons[fault], isWorthRetrying: false };
  const headers = signedHeaders(env.LINK_SECRET, webhook, message, Date.now());
  const { status, error, ...wait } = await post(new URL(webhook.url), headers, message.body);
  if (status === GONE) {
    await changeWebhook(env.DB, webhook.id, (now) => (now.url === webhook.url ? { ...now, state: "gone" } : now));
  }
  return error === null ? SENT : { isSent: false, error, isWorthRetrying: status !== GONE, ...wait };
}
