import type { fitEndpoints } from "../../domain/fits/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const fitHandlers: Handlers<typeof fitEndpoints> = {};
