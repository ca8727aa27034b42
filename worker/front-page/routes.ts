import type { frontPageEndpoints } from "../../domain/front-page/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const frontPageHandlers: Handlers<typeof frontPageEndpoints> = {};
