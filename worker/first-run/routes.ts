import type { firstRunEndpoints } from "../../domain/first-run/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const firstRunHandlers: Handlers<typeof firstRunEndpoints> = {};
