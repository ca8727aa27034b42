// Standard Webhooks 1.0.0, with symmetric signatures.

import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import type { Webhook } from "../catalog/settings.ts";
import { base64Of } from "../core/text/base64.ts";
import { DAY_MS } from "../core/time/days.ts";
import { sign } from "../core/token.ts";

const utf8 = new TextEncoder();

const keyOf = (linkSecret: string, seed: string): Uint8Array =>
  sha256(utf8.encode(sign(linkSecret, "webhook", seed) + sign(linkSecret, "webhook, second half", seed)));

export const secretOf = (linkSecret: string, { seed }: Webhook): string => `whsec_${base64Of(keyOf(linkSecret, seed))}`;

export const rotated = (webhook: Webhook, seed: string, nowMs: number): Webhook => ({
  ...webhook,
  seed,
  previous: { seed: webhook.seed, untilMs: nowMs + DAY_MS },
});

/** The former secret, for as long as it signs. */
export const overlapOf = ({ previous }: Webhook, nowMs: number): Webhook["previous"] =>
  previous && nowMs < previous.untilMs ? previous : null;

export interface WebhookMessage {
  /** The same on every attempt, and without full stops. */
  id: string;
  body: string;
}

export function signedHeaders(
  linkSecret: string,
  webhook: Webhook,
  { id, body }: WebhookMessage,
  nowMs: number,
): Record<string, string> {
  const timestamp = String(Math.floor(nowMs / 1000));
  const signed = utf8.encode(`${id}.${timestamp}.${body}`);
  const signatures = [webhook, overlapOf(webhook, nowMs)].flatMap((each) =>
    each ? `v1,${base64Of(hmac(sha256, keyOf(linkSecret, each.seed), signed))}` : [],
  );
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": signatures.join(" ") };
}
