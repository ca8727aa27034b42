import type { brandingEndpoints } from "../../domain/api/branding.ts";
import type { Handlers } from "../http/handler.ts";

export const brandingHandlers: Handlers<typeof brandingEndpoints> = {};
