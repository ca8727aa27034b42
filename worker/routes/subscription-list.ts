import type { subscriptionListEndpoints } from "../../domain/api/subscription-list.ts";
import type { Handlers } from "../http/handler.ts";

export const subscriptionListHandlers: Handlers<typeof subscriptionListEndpoints> = {};
