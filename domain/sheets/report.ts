import type { Catalog } from "../catalog/catalog.ts";
import { isoOf } from "../core/time/days.ts";
import { type Entry, minutesOf } from "./entry.ts";
import type { FileReport } from "./routes.ts";
import type { Sheet } from "./sheet.ts";

const SAMPLE_ROWS = 10;

function viewOf(entry: Entry, { resources }: Catalog): FileReport["sample"][number] {
  const { row, service, wanted, reading, staffNote } = entry;
  return {
    row,
    serviceName: service.name,
    startsAt: isoOf(wanted.startsAtMs),
    timezone: service.timezone,
    durationMinutes: minutesOf(entry),
    staffName: resources.get(wanted.staff ?? "")?.name ?? null,
    reading,
    staffNote,
    ...wanted.contact,
  };
}

/** With the counts that reading alone settled. */
export function reportOf({ entries, customers, ...sheet }: Sheet, catalog: Catalog): FileReport {
  return {
    ...sheet,
    imported: 0,
    past: 0,
    total: entries.length + customers.length + sheet.skipped + sheet.problems.length,
    sample: entries.slice(0, SAMPLE_ROWS).map((entry) => viewOf(entry, catalog)),
    customerSample: customers.slice(0, SAMPLE_ROWS),
    ignoredColumns: sheet.columns.flatMap(({ heading, holds }) => (heading && !holds ? heading : [])),
  };
}
