import { z } from "zod";
import { bookingFilters } from "../booking/desk-routes.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { ENCODINGS, SHEET_LIMITS } from "./limits.ts";
import { fileOptions } from "./options.ts";
import { COLUMNS, FILE_FORMATS, FILE_KINDS } from "./vocabulary.ts";

const importOptions = fileOptions.extend({
  dryRun: field.flagParameter.optional(),
  /** To work in steps, send the same file with a `limit`, and then each answer's `nextOffset`. */
  offset: field.wholeParameter(0, SHEET_LIMITS.rows).default(0),
  limit: field.wholeParameter(1, SHEET_LIMITS.rows).default(SHEET_LIMITS.rows),
});
export type ImportOptions = z.output<typeof importOptions>;

const personView = z.object({
  row: z.int(),
  name: z.string(),
  reading: z.string().nullable(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  note: z.string().nullable(),
});

const rowView = personView.extend({
  serviceName: z.string(),
  startsAt: z.string(),
  timezone: z.string(),
  durationMinutes: z.int(),
  staffName: z.string().nullable(),
  staffNote: z.string().nullable(),
});

const counts = z.object({
  imported: z.int(),
  /** How many of the imported rows were over, and became history. */
  past: z.int(),
  /** Rows that are here already, repeat an earlier row, or are cancelled, rejected or expired. */
  skipped: z.int(),
  problems: z.array(z.object({ row: z.int(), detail: z.string(), reason: z.string() })),
});
export type ImportCounts = z.output<typeof counts>;

const unknownValues = z.array(z.object({ value: z.string(), rows: z.int() }));

const fileReport = counts.extend({
  /** The rows of the whole file, without headings and empty ones. */
  total: z.int(),
  /** The file's first readable rows, as they were understood. */
  sample: z.array(rowView),
  customerSample: z.array(personView),
  ignoredColumns: z.array(z.string()),
  encoding: z.enum(ENCODINGS),
  format: z.enum(FILE_FORMATS),
  kind: z.enum(FILE_KINDS),
  sheets: z.array(z.string()),
  sheet: z.string().nullable(),
  headingRow: z.int(),
  columns: z.array(
    z.object({
      letter: z.string(),
      heading: z.string(),
      values: z.array(z.string()),
      holds: z.enum(COLUMNS).nullable(),
    }),
  ),
  /** The words that name nothing here, whether or not the mapping says what they mean. */
  unknown: z.object({ services: unknownValues, staff: unknownValues, statuses: unknownValues }),
});
export type FileReport = z.output<typeof fileReport>;

const importReport = fileReport.extend({ nextOffset: z.int().nullable() });
export type ImportReport = z.output<typeof importReport>;

/** Its counts are what reading alone settled. */
const importPlan = fileReport.extend({
  /** What must be settled before there are steps. */
  question: z
    .object({
      reason: z.string(),
      detail: z.string(),
      parameter: z.string().nullable(),
      values: z.record(z.string(), z.union([z.string(), z.number()])),
    })
    .nullable(),
  steps: z.array(z.string()),
});
export type ImportPlan = z.output<typeof importPlan>;

const sealed = field.line(LIMITS.bodyBytes);

export const sheetEndpoints = {
  "GET /api/admin/bookings.csv": {
    summary: "Export bookings for a spreadsheet, with the list's filters",
    access: "manager",
    query: bookingFilters,
    produces: "text/csv",
    response: z.string(),
  },
  "POST /api/admin/bookings/import": {
    summary: "Import bookings or customers from a CSV, .xlsx or .ics file, or preview that",
    access: "manager",
    query: importOptions,
    consumes: "text/csv",
    response: importReport,
  },
  "POST /api/admin/bookings/import/plan": {
    summary: "Read a file once, and divide its import into steps. Nothing is stored",
    access: "manager",
    query: fileOptions,
    consumes: "text/csv",
    response: importPlan,
  },
  "POST /api/admin/bookings/import/steps": {
    summary: "Take one step of an import's plan, or preview it",
    access: "manager",
    body: z.object({
      step: sealed,
      dryRun: z.boolean().optional(),
      carry: sealed.optional().meta({ description: "In a dry run, from the answer to the step before." }),
    }),
    response: counts.extend({ carry: z.string().nullable() }),
  },
} as const satisfies EndpointTable;
