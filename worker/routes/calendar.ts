import type { calendarEndpoints } from "../../domain/api/calendar.ts";
import type { Handlers } from "../http/handler.ts";

export const calendarHandlers: Handlers<typeof calendarEndpoints> = {};
