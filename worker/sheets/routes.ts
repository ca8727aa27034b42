import { describeIn } from "../../domain/api/wording.ts";
import { isRefusal, refuse } from "../../domain/core/refusal.ts";
import { SHEET_LIMITS } from "../../domain/sheets/limits.ts";
import type { sheetEndpoints } from "../../domain/sheets/routes.ts";
import { readSheet } from "../../domain/sheets/sheet.ts";
import { readBytes } from "../platform/http/body.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readerLocale } from "../platform/http/language.ts";
import { csvDownload, streamBookings } from "./export.ts";
import { importSheet } from "./import.ts";

export const sheetHandlers: Handlers<typeof sheetEndpoints> = {
  "GET /api/admin/bookings.csv": async ({ env, catalog, query }) =>
    csvDownload("bookings.csv", await streamBookings(env.DB, catalog, query)),

  "POST /api/admin/bookings/import": async (call) => {
    const bytes = await readBytes(call.request, SHEET_LIMITS.bytes);
    if (isRefusal(bytes)) return refuse("too_large", "sheet_too_large", { values: { limit: SHEET_LIMITS.megabytes } });
    const sheet = readSheet(bytes, call.catalog, describeIn(readerLocale(call.request)), call.query);
    return isRefusal(sheet) ? sheet : importSheet(call, sheet, call.query);
  },
};
