import type { takingEndpoints } from "../../domain/takings/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const takingHandlers: Handlers<typeof takingEndpoints> = {};
