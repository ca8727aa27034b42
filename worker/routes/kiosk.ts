import type { kioskEndpoints } from "../../domain/api/kiosk.ts";
import type { Handlers } from "../http/handler.ts";

export const kioskHandlers: Handlers<typeof kioskEndpoints> = {};
