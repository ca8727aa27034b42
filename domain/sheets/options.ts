// What the person who brings a file can say about it.
import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { DATE_ORDERS, ENCODINGS, SHEET_LIMITS } from "./limits.ts";
import { COLUMNS, FILE_KINDS, ROW_STATUSES } from "./vocabulary.ts";

const flag = (description: string) => field.flagParameter.optional().meta({ description });

export const fileOptions = z.object({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** For a file whose encoding cannot be told. A byte-order mark overrules it. */
  encoding: z.enum(ENCODINGS).optional(),
  kind: z.enum(FILE_KINDS).optional(),
  sheet: field.line(LIMITS.name).optional().meta({ description: "The name of a workbook's sheet." }),
  headingRow: field.wholeParameter(0, SHEET_LIMITS.headingRow).optional().meta({ description: "0: there is none." }),
  service: field.slug.optional().meta({ description: "The service of every row." }),
  timezone: field.zone.optional().meta({ description: "For times that state none. By default each service's own." }),
  datesFrom: field.date.optional().meta({ description: "A date without a year is the first such day from here on." }),
  fillDown: flag("An empty date, time or service repeats the one above."),
  outsideHours: flag("Rows that start outside the opening hours are booked too, if the place is free."),
  withoutContact: flag("Rows with neither an e-mail address nor a phone number are booked too."),
});
export type FileOptions = z.output<typeof fileOptions>;

const byCell = <Meaning extends z.ZodType>(meaning: Meaning, cell = z.string()) =>
  z
    .record(cell, meaning)
    .refine(
      (given) => Object.keys(given).length <= SHEET_LIMITS.mappedValues,
      field.because("too_many", { limit: SHEET_LIMITS.mappedValues }),
    )
    .optional();

export const mappingSchema = z.strictObject({
  /** By the column's letter. Null leaves it out. */
  columns: byCell(z.enum(COLUMNS).nullable(), z.string().regex(/^[A-Z]{1,3}$/)),
  /** By the cell's text. Null skips those rows. */
  services: byCell(field.slug.nullable()),
  /** Null is whoever is free. */
  staff: byCell(field.slug.nullable()),
  statuses: byCell(z.enum(ROW_STATUSES)),
});
export type Mapping = z.output<typeof mappingSchema>;

export interface ReadOptions extends FileOptions {
  mapping?: Mapping | undefined;
  /** What ended before this is history. */
  nowMs?: number;
  /** Those who sign in here are no guests of a calendar's events. */
  teamAddresses?: string[];
}

/** Undefined where the mapping is silent. */
export const mapped = <Meaning>(given: Record<string, Meaning> | undefined, cell: string): Meaning | undefined =>
  given && Object.hasOwn(given, cell) ? given[cell] : undefined;
