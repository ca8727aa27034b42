import { isRefusal } from "../../domain/core/refusal.ts";
import type { sheetEndpoints } from "../../domain/sheets/routes.ts";
import { csvDownload } from "../csv/download.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { streamBookings } from "./export.ts";
import { importFile } from "./import.ts";
import { planImport, takeStep } from "./plan.ts";
import { readUpload } from "./upload.ts";

export const sheetHandlers: Handlers<typeof sheetEndpoints> = {
  "GET /api/admin/bookings.csv": async ({ env, catalog, query }) =>
    csvDownload("bookings.csv", await streamBookings(env.DB, catalog, query)),

  "POST /api/admin/bookings/import": async (call) => {
    const upload = await readUpload(call.request);
    return isRefusal(upload) ? upload : importFile(call, upload, call.query);
  },

  "POST /api/admin/bookings/import/plan": async (call) => {
    const upload = await readUpload(call.request);
    return isRefusal(upload) ? upload : planImport(call, upload, call.query);
  },

  "POST /api/admin/bookings/import/steps": (call) => takeStep(call, call.body),
};
