import { z } from "zod";
import { bookingFilters } from "../booking/desk-routes.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { DATE_ORDERS, ENCODINGS, SHEET_LIMITS } from "./limits.ts";

const importOptions = z.object({
  dryRun: field.flagParameter.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** For a file whose encoding cannot be told. A byte-order mark overrules it. */
  encoding: z.enum(ENCODINGS).optional(),
  /** To work in steps, send the same file with a `limit`, and then each answer's `nextOffset`. */
  offset: field.wholeParameter(0, SHEET_LIMITS.rows).default(0),
  limit: field.wholeParameter(1, SHEET_LIMITS.rows).default(SHEET_LIMITS.rows),
});
export type ImportOptions = z.output<typeof importOptions>;

const rowView = z.object({
  row: z.int(),
  serviceName: z.string(),
  startsAt: z.string(),
  timezone: z.string(),
  name: z.string(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  note: z.string().nullable(),
});

const importReport = z.object({
  imported: z.int(),
  /** Rows that are here already, repeat an earlier row, or are cancelled, rejected or expired. */
  skipped: z.int(),
  problems: z.array(z.object({ row: z.int(), detail: z.string(), reason: z.string() })),
  /** The rows of the whole file, without headings and empty ones. */
  total: z.int(),
  nextOffset: z.int().nullable(),
  /** The file's first readable rows, as they were understood. */
  sample: z.array(rowView),
  ignoredColumns: z.array(z.string()),
  encoding: z.enum(ENCODINGS),
});
export type ImportReport = z.output<typeof importReport>;

export const sheetEndpoints = {
  "GET /api/admin/bookings.csv": {
    summary: "Export bookings for a spreadsheet, with the list's filters",
    access: "manager",
    query: bookingFilters,
    produces: "text/csv",
    response: z.string(),
  },
  "POST /api/admin/bookings/import": {
    summary: "Import bookings from a spreadsheet, or preview that",
    access: "manager",
    query: importOptions,
    consumes: "text/csv",
    response: importReport,
  },
} as const satisfies EndpointTable;
