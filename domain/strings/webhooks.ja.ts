import type { webhookReasons as en } from "./webhooks.en.ts";

export const webhookReasons: typeof en = {};
