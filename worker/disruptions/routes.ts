import type { disruptionEndpoints } from "../../domain/disruptions/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const disruptionHandlers: Handlers<typeof disruptionEndpoints> = {};
