import type { webhookEndpoints } from "../../domain/api/webhooks.ts";
import type { Handlers } from "../http/handler.ts";

export const webhookHandlers: Handlers<typeof webhookEndpoints> = {};
