import type { teamEndpoints } from "../../domain/api/team.ts";
import type { Handlers } from "../http/handler.ts";

export const teamHandlers: Handlers<typeof teamEndpoints> = {};
