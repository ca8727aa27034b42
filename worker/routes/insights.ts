import type { insightEndpoints } from "../../domain/api/insights.ts";
import type { Handlers } from "../http/handler.ts";

export const insightHandlers: Handlers<typeof insightEndpoints> = {};
