// A file of any format, read to the bookings or customers that it holds.
import type { Catalog } from "../catalog/catalog.ts";
import { type Describe, isRefusal, type Refusal } from "../core/refusal.ts";
import { type CustomerRow, customersIn } from "./customer-list.ts";
import { dateStyleOf } from "./date-order.ts";
import { decode } from "./decode.ts";
import { type Entry, readEntry } from "./entry.ts";
import { tableOfCalendar } from "./events.ts";
import { isCalendar, unfolded } from "./files/calendar.ts";
import { readCsv } from "./files/csv.ts";
import { chooseSheet, isWorkbook, type NamedGrid, readWorkbook } from "./files/workbook.ts";
import type { Encoding } from "./limits.ts";
import { Names, type UnknownValues } from "./names.ts";
import type { ReadOptions } from "./options.ts";
import { type ColumnView, type Line, plainTable, type Table, tableOf } from "./table.ts";
import type { Column, FILE_FORMATS, FileKind } from "./vocabulary.ts";

export interface RowProblem {
  row: number;
  detail: string;
  reason: string;
}

/** What is known of a file even while a question about it is open. */
export interface Outline {
  format: (typeof FILE_FORMATS)[number];
  encoding: Encoding;
  sheets: string[];
  sheet: string | null;
  kind: FileKind;
  headingRow: number;
  columns: ColumnView[];
  unknown: UnknownValues;
}

/** Each of a file's rows is an entry, a customer, a problem or skipped. */
export interface Rows {
  entries: Entry[];
  customers: CustomerRow[];
  problems: RowProblem[];
  skipped: number;
}

export type Sheet = Outline & Rows;

/** A workbook's sheets, or the bytes of any other file. */
export type Opened = NamedGrid[] | Uint8Array;

/** The column to name where a file has none for the field at fault. */
const STAND_INS: Record<string, Column> = { name: "lastName", email: "phone", time: "date", end: "date" };

const YEAR_FIRST_ZONES = /^Asia\/(?:Tokyo|Seoul|Shanghai|Taipei)$/;

/** With the columns, each cause starts with the file's own heading of the cell at fault. */
export function problemOf(
  { row, label }: Pick<Line, "row"> & { label?: string | undefined },
  { problems }: Refusal,
  describe: Describe,
  columns?: readonly ColumnView[],
): RowProblem {
  const causes = problems.map(({ reason, values, field }) => {
    const holding = (wanted: string | undefined): ColumnView | undefined =>
      columns?.find(({ holds }) => holds === wanted);
    const column = holding(field) ?? holding(STAND_INS[field ?? ""]);
    const heading = column ? column.heading || column.letter : columns && field;
    return (heading && !label ? `${heading}: ` : "") + describe({ reason, values });
  });
  return { row, detail: (label ? `${label}: ` : "") + causes.join(" "), reason: problems[0]?.reason ?? "invalid" };
}

function rowsOf(table: Table, names: Names, describe: Describe, options: ReadOptions): Rows | Refusal {
  const problems: RowProblem[] = [];
  const report = (line: Line, refusal: Refusal): void => {
    problems.push(problemOf(line, refusal, describe, table.columns));
  };
  const counted = (entries: Entry[], customers: CustomerRow[]): Rows => {
    const skipped = table.lines.length - entries.length - customers.length - problems.length;
    return { entries, customers, problems, skipped };
  };
  if (table.kind === "customers") return counted([], customersIn(table.lines, report));

  const isEastAsian = table.lines.some(({ cells }) => {
    const service = names.serviceIn(cells);
    return service !== null && !isRefusal(service) && YEAR_FIRST_ZONES.test(service.timezone);
  });
  const style = dateStyleOf(table, options, isEastAsian);
  if (isRefusal(style)) return style;
  const entries = new Map<string, Entry>();
  for (const line of table.lines) {
    const entry = readEntry(line, { names, style, options });
    if (isRefusal(entry)) report(line, entry);
    else if (entry && !entries.has(entry.identity)) entries.set(entry.identity, entry);
  }
  // Of the rows that the first release took for one, it booked one.
  const taken = new Set<string | undefined>(entries.keys());
  for (const entry of entries.values()) {
    if (taken.has(entry.firstIdentity)) entry.firstIdentity = undefined;
    taken.add(entry.firstIdentity);
  }
  return counted([...entries.values()], []);
}

type Source = Pick<Outline, "format" | "encoding" | "sheets" | "sheet"> & { table: Table };

function sourceOf(file: Opened, names: Names, options: ReadOptions): Source | Refusal {
  if (Array.isArray(file)) {
    const grid = chooseSheet(file, options.sheet);
    const table = isRefusal(grid) ? plainTable(grid) : tableOf(grid, names.isService, options);
    const sheets = file.map(({ name }) => name);
    return { format: "xlsx", encoding: "utf-8", sheets, sheet: isRefusal(grid) ? null : grid.name, table };
  }
  const decoded = decode(unfolded(file), options.encoding);
  if (isRefusal(decoded)) return decoded;
  const { text, encoding } = decoded;
  const about = { encoding, sheets: [], sheet: null };
  if (isCalendar(text)) return { ...about, format: "ics", table: tableOfCalendar(text, names, options) };
  const grid = readCsv(text);
  return isRefusal(grid) ? grid : { ...about, format: "csv", table: tableOf(grid, names.isService, options) };
}

export const openFile = async (bytes: Uint8Array): Promise<Opened | Refusal> =>
  isWorkbook(bytes) ? readWorkbook(bytes) : bytes;

/** In place of the rows stands what must be settled first. */
export function examine(
  file: Opened,
  catalog: Catalog,
  describe: Describe,
  options: ReadOptions,
): { outline: Outline; rows: Rows | Refusal } | Refusal {
  const names = new Names(catalog, options);
  const source = names.check() ?? sourceOf(file, names, options);
  if (isRefusal(source)) return source;
  const { table, ...about } = source;
  const { kind, headingRow, columns, lines, question } = table;
  // An event need not name a way to reach its guest.
  const withoutContact = options.withoutContact ?? about.format === "ics";
  return {
    outline: { ...about, kind, headingRow, columns, unknown: names.unknownIn(lines.map(({ cells }) => cells)) },
    rows: question ?? rowsOf(table, names, describe, { ...options, withoutContact }),
  };
}

export function readSheet(
  file: Opened,
  catalog: Catalog,
  describe: Describe,
  options: ReadOptions = {},
): Sheet | Refusal {
  const examined = examine(file, catalog, describe, options);
  if (isRefusal(examined)) return examined;
  const { outline, rows } = examined;
  return isRefusal(rows) ? rows : { ...outline, ...rows };
}
