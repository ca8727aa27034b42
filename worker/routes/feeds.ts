import type { feedEndpoints } from "../../domain/api/feeds.ts";
import type { Handlers } from "../http/handler.ts";

export const feedHandlers: Handlers<typeof feedEndpoints> = {};
