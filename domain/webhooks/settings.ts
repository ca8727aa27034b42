export type WebhookSettings = object;

export const DEFAULT_WEBHOOKS: WebhookSettings = {};
