import type { Catalog } from "../catalog/catalog.ts";
import { type Describe, isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import type { Column } from "./columns.ts";
import { isAmbiguous, provenOrder, readDate } from "./dates.ts";
import { decode } from "./decode.ts";
import { type Entry, readEntry } from "./entry.ts";
import type { DateOrder, Encoding } from "./limits.ts";
import { readTable, type Table } from "./table.ts";

export interface RowProblem {
  row: number;
  detail: string;
  reason: string;
}

/** A file, read. Each of its rows is an entry, a problem or skipped. */
export interface Sheet {
  entries: Entry[];
  problems: RowProblem[];
  skipped: number;
  ignoredColumns: string[];
  encoding: Encoding;
}

/** With the table, each cause starts with the file's own heading of the cell at fault. */
export function problemOf(row: number, { problems }: Refusal, describe: Describe, table?: Table): RowProblem {
  const causes = problems.map(({ reason, values, field }) => {
    const heading = table?.headings[table.layout.positions.get(field as Column) ?? -1] ?? (table && field);
    return (heading ? `${heading}: ` : "") + describe({ reason, values });
  });
  return { row, detail: causes.join(" "), reason: problems[0]?.reason ?? "invalid" };
}

function orderOf({ lines }: Table): DateOrder | undefined | Refusal {
  const dates = lines.map(({ cells }) => readDate(cells.date ?? ""));
  const order = provenOrder(dates);
  const unclear = lines[dates.findIndex(isAmbiguous)];
  if (order || !unclear) return order;
  const values = { row: unclear.row, value: unclear.cells.date ?? "" };
  return refuse("invalid_input", "sheet_date_order", { field: "dateOrder", values });
}

export function readSheet(
  bytes: Uint8Array,
  catalog: Catalog,
  describe: Describe,
  options: { dateOrder?: DateOrder | undefined; encoding?: Encoding | undefined } = {},
): Sheet | Refusal {
  const decoded = decode(bytes, options.encoding);
  if (isRefusal(decoded)) return decoded;
  const table = readTable(decoded.text);
  if (isRefusal(table)) return table;
  const order = options.dateOrder ?? orderOf(table);
  if (isRefusal(order)) return order;

  const entries = new Map<string, Entry>();
  const problems: RowProblem[] = [];
  for (const line of table.lines) {
    const entry = readEntry(line, catalog, order);
    if (isRefusal(entry)) problems.push(problemOf(line.row, entry, describe, table));
    else if (entry && !entries.has(entry.identity)) entries.set(entry.identity, entry);
  }
  return {
    entries: [...entries.values()],
    problems,
    skipped: table.lines.length - entries.size - problems.length,
    ignoredColumns: table.layout.ignored,
    encoding: decoded.encoding,
  };
}
