import type { referenceEndpoints } from "../../domain/api/reference.ts";
import type { Handlers } from "../http/handler.ts";

export const referenceHandlers: Handlers<typeof referenceEndpoints> = {};
