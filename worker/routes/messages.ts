import type { messageEndpoints } from "../../domain/api/messages.ts";
import type { Handlers } from "../http/handler.ts";

export const messageHandlers: Handlers<typeof messageEndpoints> = {};
