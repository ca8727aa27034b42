import type { dayReplayEndpoints } from "../../domain/day-replay/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const dayReplayHandlers: Handlers<typeof dayReplayEndpoints> = {};
