import { z } from "zod";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { pageAnswer, pageRequest } from "../paging.ts";
import { dataRecord, headerRecord } from "./format.ts";

/** How much of a backup one request may carry. */
export const RESTORE_BYTES = 8 * 1024 * 1024;

export const backupEndpoints = {
  "POST /api/admin/backup": {
    summary: "Read the records of a backup, a page at a time",
    access: "admin",
    body: pageRequest,
    response: pageAnswer.extend({ records: z.array(z.union([headerRecord, dataRecord])) }),
  },
  "POST /api/admin/restore/begin": {
    summary: "Close an empty instance to guests for a restore, or resume an interrupted one",
    access: "admin",
    body: headerRecord,
    response: z.object({}),
  },
  "POST /api/admin/restore/records": {
    summary: "Restore whole lines of a backup: the tables first, then the rest in order. Safe to repeat",
    access: "admin",
    query: z.object({ id: field.line(64) }),
    consumes: "application/x-ndjson",
    response: z.object({ records: z.int() }),
  },
  "POST /api/admin/restore/finish": {
    summary: "Open a restored instance",
    access: "admin",
    body: z.object({ id: field.line(64) }),
    response: z.object({}),
  },
} as const satisfies EndpointTable;
