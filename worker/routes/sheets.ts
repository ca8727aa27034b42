import type { sheetEndpoints } from "../../domain/api/sheets.ts";
import type { Handlers } from "../http/handler.ts";

export const sheetHandlers: Handlers<typeof sheetEndpoints> = {};
