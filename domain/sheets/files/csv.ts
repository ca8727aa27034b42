import Papa from "papaparse";
import { type Refusal, refuse } from "../../core/refusal.ts";
import { unguard } from "../guard.ts";
import { SHEET_LIMITS } from "../limits.ts";
import { bestOf, EMPTY, filledIn, type Grid, type GridRow, knownIn, LEAST_KNOWN, tooLong } from "./grid.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel obeys this line and does not show it, so it has no row number. */
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?:\r\n?|\n)/i;
const HEAD_CHARACTERS = 65_536;
/** Titles and repeated headings do not count as rows, but are not known yet. */
const MOST_ROWS = 2 * SHEET_LIMITS.rows;

export const trimmed = (text: string): string => text.replace(/^[\u200b\s]+/, "").trimEnd();

function clean(cell: string): string {
  // The parser sees no quotation marks that follow a space, as in `a, "b"`.
  const text = trimmed(/^ +"(.*)"\s*$/s.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell);
  return unguard(/^="([^"]*)"$/.exec(text)?.[1] ?? text);
}

/** LF also ends a CRLF line, whose CR is trimmed away, so a file may mix the two. */
const newlineOf = (head: string): "\n" | "\r" =>
  /\r(?!\r?\n|$)/.test(head) && !head.replace(/"[^"]*("|$)/g, "").includes("\n") ? "\r" : "\n";

/** The one that yields the most known headings, or else the most cells. */
function delimiterOf(head: string, delimiters: string[]): string | undefined {
  const tries = delimiters.map((delimiter) => {
    const { data } = Papa.parse<string[]>(head, {
      delimiter,
      newline: newlineOf(head),
      preview: SHEET_LIMITS.headingRow,
    });
    const rows = data.map((cells, index) => ({ row: index + 1, values: cells.map(clean) }));
    const cells = rows.reduce((sum, row) => sum + filledIn(row), 0);
    return { delimiter, cells, known: Math.max(...rows.map(knownIn)) };
  });
  const isKnown = tries.some(({ known }) => known >= LEAST_KNOWN);
  return bestOf(tries, ({ known, cells }) => (isKnown ? known : cells))?.delimiter;
}

export function readCsv(whole: string): Grid | Refusal {
  const [sepLine = "", stated] = SEP_LINE.exec(whole) ?? [];
  const text = whole.slice(sepLine.length);
  if (text.trim() === "") return EMPTY;
  const head = text.slice(0, HEAD_CHARACTERS);
  const delimiter = delimiterOf(head, stated ? [stated, ...DELIMITERS] : DELIMITERS);

  const rows: GridRow[] = [];
  let refusal: Refusal | undefined;
  let row = 0;
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>, parser: Papa.Parser): void => {
    const values = data.map(clean);
    row++;
    if (values.some(Boolean)) rows.push({ row, values });
    if (errors.length > 0) refusal = refuse("invalid_input", "sheet_open_quote", { values: { row } });
    if (rows.length > MOST_ROWS) refusal = tooLong();
    if (refusal) parser.abort();
  };
  Papa.parse<string[]>(text, { delimiter, newline: newlineOf(head), step });
  return refusal ?? (rows.length > 0 ? { rows } : EMPTY);
}
