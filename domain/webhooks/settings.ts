import type { WebhookType } from "./types.ts";

export const WEBHOOK_LIMITS = { endpoints: 20, url: 2000, description: 200 } as const;

/** `gone` is a pause that the receiver asked for, by answering 410. */
export const WEBHOOK_STATES = ["active", "paused", "gone"] as const;

export interface Webhook {
  id: string;
  url: string;
  description: string;
  /** Null for every type, including those that later versions add. */
  types: WebhookType[] | null;
  state: (typeof WEBHOOK_STATES)[number];
  createdAtMs: number;
  /** Its secret is derived from this, so that neither the database nor a backup holds one. */
  seed: string;
  /** The secret before the last rotation, which also signs for a while. */
  previous: { seed: string; untilMs: number } | null;
}

export interface WebhookSettings {
  endpoints: Webhook[];
}

export const DEFAULT_WEBHOOKS: WebhookSettings = { endpoints: [] };
