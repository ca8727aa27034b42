import Papa from "papaparse";
import { type Refusal, refuse } from "../core/refusal.ts";
import { type Column, type Layout, layoutOf } from "./columns.ts";
import { splitDateTime } from "./dates.ts";
import { unguard } from "./guard.ts";
import { SHEET_LIMITS } from "./limits.ts";

export type Cells = Partial<Record<Column, string>>;

export interface Line {
  /** The number that a spreadsheet shows. */
  row: number;
  /** Without the empty ones. */
  cells: Cells;
  isTooWide: boolean;
}

export interface Table {
  lines: Line[];
  layout: Layout;
  headings: string[];
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel obeys this line and does not show it, so it has no row number. */
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i;
const HEADING_SEARCH = { rows: 100, characters: 65_536 };

function clean(cell: string): string {
  // The parser sees no quotation marks that follow a space, as in `a, "b"`.
  const text = /^ +"(.*)"\s*$/s.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
  const trimmed = text.replace(/^[\u200b\s]+/, "").trimEnd();
  return unguard(/^="([^"]*)"$/.exec(trimmed)?.[1] ?? trimmed);
}

/** LF also ends a CRLF line, whose CR is trimmed away, so a file may mix the two. */
const newlineOf = (head: string): "\n" | "\r" =>
  /\r(?!\r?\n|$)/.test(head) && !head.replace(/"[^"]*("|$)/g, "").includes("\n") ? "\r" : "\n";

/** The row and the separator that yield the most known headings. */
function findHeadings(head: string, delimiters: string[]): { delimiter: string; index: number; headings: string[] } {
  let best = { delimiter: ",", index: 0, headings: [] as string[], known: 0 };
  for (const delimiter of delimiters) {
    const { data } = Papa.parse<string[]>(head, { delimiter, newline: newlineOf(head), preview: HEADING_SEARCH.rows });
    for (const [index, cells] of data.entries()) {
      const headings = cells.map(clean);
      const known = layoutOf(headings).positions.size;
      if (known > best.known) best = { delimiter, index, headings, known };
    }
  }
  return best;
}

function lineOf(row: number, values: string[], { positions }: Layout, width: number): Line {
  const cells: Cells = {};
  for (const [column, position] of positions) if (values[position]) cells[column] = values[position];
  return { row, cells, isTooWide: values.slice(width).some(Boolean) };
}

export function readTable(whole: string): Table | Refusal {
  const [sepLine = "", stated] = SEP_LINE.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  if (text.trim() === "") return refuse("invalid_input", "sheet_empty");
  const head = text.slice(0, HEADING_SEARCH.characters);
  const { delimiter, index, headings } = findHeadings(head, stated ? [stated, ...DELIMITERS] : DELIMITERS);
  const layout = layoutOf(headings);
  if (layout.doubled) return refuse("invalid_input", "sheet_column_twice", { values: { heading: layout.doubled } });

  const lines: Line[] = [];
  let refusal: Refusal | undefined;
  let row = 0;
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void => {
    const values = data.map(clean);
    const isHeadings = values.every((value, position) => value === (headings[position] ?? ""));
    if (++row > index + 1 && values.some(Boolean) && !isHeadings)
      lines.push(lineOf(row, values, layout, headings.length));
    if (errors.length > 0) refusal = refuse("invalid_input", "sheet_open_quote", { values: { row } });
    if (lines.length > SHEET_LIMITS.rows)
      refusal = refuse("too_large", "sheet_too_long", { values: { limit: SHEET_LIMITS.rows } });
    if (refusal) parser.abort();
  };
  Papa.parse<string[]>(text, { delimiter, newline: newlineOf(head), step });
  if (refusal) return refusal;

  const datesHaveTimes = lines.some(({ cells }) => splitDateTime(cells.date ?? "").time !== undefined);
  const columns = layout.missing.filter((column) => column !== "time" || !datesHaveTimes).join(", ");
  return columns
    ? refuse("invalid_input", "sheet_columns_missing", { values: { columns } })
    : { lines, layout, headings };
}
