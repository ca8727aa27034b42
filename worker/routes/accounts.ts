import type { accountEndpoints } from "../../domain/api/accounts.ts";
import type { Handlers } from "../http/handler.ts";

export const accountHandlers: Handlers<typeof accountEndpoints> = {};
