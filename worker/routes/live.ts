import type { liveEndpoints } from "../../domain/api/live.ts";
import type { Handlers } from "../http/handler.ts";

export const liveHandlers: Handlers<typeof liveEndpoints> = {};
