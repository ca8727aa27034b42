import type { toDoEndpoints } from "../../domain/to-do/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";

export const toDoHandlers: Handlers<typeof toDoEndpoints> = {};
