// From rows of text to cells that are known by what they hold.
import { isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import { type Given, type Layout, layoutOf } from "./columns.ts";
import { splitDateTime } from "./dates.ts";
import { findHeadingRow, type Grid, type GridRow, tooLong } from "./files/grid.ts";
import { firstReaderOf } from "./first-release.ts";
import { isResponse, meaningOf } from "./headings.ts";
import { SHEET_LIMITS } from "./limits.ts";
import type { ReadOptions } from "./options.ts";
import { isUnmarked, weightiestStatus } from "./status.ts";
import { isMarkHeading } from "./status-columns.ts";
import { filled, hasJapanese, isCode } from "./values.ts";
import { type Cells, type Column, type FileKind, letterOf } from "./vocabulary.ts";

export interface Line {
  /** The number that a spreadsheet shows. */
  row: number;
  cells: Cells;
  /** What the first release made of the row, where that is something else. */
  firstCells?: Cells | undefined;
  isTooWide?: boolean;
  /** For a calendar's event: what it is known by, and why it cannot be a booking. */
  label?: string;
  refusal?: Refusal | undefined;
}

export interface ColumnView {
  letter: string;
  heading: string;
  values: string[];
  holds: Column | null;
}

export interface Table {
  kind: FileKind;
  lines: Line[];
  headingRow: number;
  columns: ColumnView[];
  isJapanese: boolean;
  /** What must be settled before the rows can be read. */
  question: Refusal | null;
}

const SAMPLED = { values: 30, shown: 3, characters: 80, columns: 1000 };
const FILLED_DOWN: Column[] = ["date", "time", "service"];
const MOMENTS: Column[] = ["date", "time", "end", "endDate"];

function givenIn(rows: readonly GridRow[], headings: readonly string[], isOpenEnded: boolean): Given[] {
  const width = (isOpenEnded ? rows : []).reduce((most, { values }) => Math.max(most, values.length), headings.length);
  const columns = Array.from({ length: Math.min(width, SAMPLED.columns) }, (_, position): Given => {
    return { position, heading: headings[position] ?? "", values: [] };
  });
  for (const { values } of rows) {
    for (const [position, value] of values.entries()) {
      const sample = columns[position]?.values;
      if (value && sample && sample.length < SAMPLED.values) sample.push(value);
    }
  }
  return columns;
}

/** Line breaks and hard spaces come along when a name is pasted or wrapped. */
const onOneLine = (text: string): string => text.replace(/\s+/g, (gap) => (/[\t\r\n\u00a0]/.test(gap) ? " " : gap));

/** In Japan every number starts with the zero that a spreadsheet drops. */
const withZero = (phone: string): string => phone.replace(/^[1-9]\d{8,9}$/, "0$&");

const isNote = (column: Column | undefined): boolean => column === "note" || column === "staffNote";

function cellReaderOf(
  headings: readonly string[],
  { positions, unsure }: Layout,
  { mapping }: ReadOptions,
): (values: readonly string[]) => Cells {
  const isJapanese = headings.some(hasJapanese);
  const asked = headings.map(isResponse);
  const labels = headings.map((heading) => (isNote(meaningOf(heading)?.column) ? "" : heading));
  const needsLabel = headings.map((heading, position) => unsure.has(position) && !isMarkHeading(heading));
  return (values) => {
    const cells: Cells = {};
    const textAt = (position: number): string => values[position] ?? "";
    const labelled = (position: number): string => {
      const label = asked[position] ? textAt(position - 1) : labels[position];
      return label ? `${label}${/[?？:：]$/.test(label) ? "" : ":"} ${textAt(position)}` : textAt(position);
    };
    const spare: number[] = [];
    for (const [column, all] of positions) {
      if (column === "status") {
        const given = all.map((position) => ({ text: onOneLine(textAt(position)), isSure: !unsure.has(position) }));
        const status = weightiestStatus(
          given.filter(({ text }) => text),
          mapping,
        );
        if (status) cells.status = status;
        continue;
      }
      const isContact = column === "email" || column === "phone";
      const isMark = column === "cancelled" || column === "noShow";
      const says = (text: string): boolean => Boolean(isContact ? filled(text) : isMark ? !isUnmarked(text) : text);
      const [first, ...others] = all.filter((position) => says(textAt(position)));
      if (first === undefined) continue;
      if (isNote(column)) cells[column] = [...new Set([first, ...others].map(labelled))].join("\n");
      else if (column === "name")
        cells.name = onOneLine(textAt([first, ...others].find((at) => !isCode(textAt(at))) ?? first));
      else cells[column] = onOneLine(needsLabel[first] ? labelled(first) : textAt(first));
      if (isContact) spare.push(...others.filter((position) => textAt(position) !== textAt(first)));
    }
    if (isJapanese && cells.phone) cells.phone = withZero(cells.phone);
    // A booking has one address and one number, so any other is kept in its note.
    if (spare.length > 0) cells.note = [cells.note ?? [], ...spare.map(labelled)].flat().join("\n");
    return cells;
  };
}

function shiftSerials({ cells }: Line, days: number): void {
  for (const column of MOMENTS) {
    const cell = cells[column];
    if (cell) cells[column] = cell.replace(/^\d{5}(?=$|\.\d+$)/, (serial) => String(Number(serial) + days));
  }
}

function fillDown(lines: readonly Line[]): void {
  for (const [index, { cells }] of lines.entries()) {
    for (const column of FILLED_DOWN) cells[column] ??= lines[index - 1]?.cells[column];
  }
}

const hasTimeInDate = ({ cells }: Line): boolean => splitDateTime(cells.date ?? "").time !== undefined;

function missingIn({ kind, positions }: Layout, lines: readonly Line[], options: ReadOptions): Column[] {
  const has = (column: Column): boolean => positions.has(column);
  const isList = kind === "customers";
  const covered = {
    service: isList || has("service") || options.service !== undefined,
    date: isList || has("date") || (lines.length === 0 && has("time")),
    time: isList || has("time") || (lines.length === 0 ? has("date") : lines.some(hasTimeInDate)),
    name: has("name") || (has("firstName") && has("lastName")),
    email: has("email") || has("phone") || (!isList && options.withoutContact),
  };
  return (Object.keys(covered) as (keyof typeof covered)[]).filter((column) => !covered[column]);
}

function questionOf(layout: Layout, lines: readonly Line[], options: ReadOptions): Refusal | null {
  if (lines.length > SHEET_LIMITS.rows) return tooLong();
  if (layout.doubled) return refuse("invalid_input", "sheet_column_twice", { values: { heading: layout.doubled } });
  if (layout.rivalDates) return refuse("invalid_input", "sheet_which_date", { values: layout.rivalDates });
  const columns = missingIn(layout, lines, options).join(", ");
  return columns ? refuse("invalid_input", "sheet_columns_missing", { values: { columns } }) : null;
}

function viewOf({ position, heading, values }: Given, { positions }: Layout): ColumnView {
  const shortened = (text: string): string => text.slice(0, SAMPLED.characters).toWellFormed();
  return {
    letter: letterOf(position),
    heading,
    values: [...new Set(values)].slice(0, SAMPLED.shown).map(shortened),
    holds: [...positions].find(([, all]) => all.includes(position))?.[0] ?? null,
  };
}

export function tableOf(
  { rows, serialOffset }: Grid,
  isService: (cell: string) => boolean,
  options: ReadOptions,
): Table {
  const headingRow = options.headingRow ?? findHeadingRow(rows);
  const headings = rows.find(({ row }) => row === headingRow)?.values ?? [];
  const isHeadings = (values: string[]): boolean => values.every((value, at) => value === (headings[at] ?? ""));
  const body = rows.filter(({ row, values }) => row > headingRow && !isHeadings(values));
  // In a workbook no cell can slip, so a value without a heading is a column like any other.
  const isWorkbook = serialOffset !== undefined;
  const given = givenIn(body, headings, isWorkbook || headings.length === 0);
  const layout = layoutOf(
    given,
    body.map(({ values }) => values),
    isService,
    options,
  );
  const cellsOf = cellReaderOf(headings, layout, options);
  const firstCellsOf = isWorkbook ? undefined : firstReaderOf(headings);

  const lines = body.map(({ row, values }): Line => {
    const cells = cellsOf(values);
    const isTooWide = values.slice(Math.max(given.length, headings.length)).some(Boolean);
    return { row, cells, firstCells: firstCellsOf?.(values, cells), isTooWide };
  });
  if (serialOffset) for (const line of lines) shiftSerials(line, serialOffset);
  if (options.fillDown) fillDown(lines);
  return {
    kind: layout.kind,
    lines,
    headingRow,
    columns: given.filter(({ heading, values }) => heading || values.length > 0).map((each) => viewOf(each, layout)),
    isJapanese: headings.some(hasJapanese),
    question: questionOf(layout, lines, options),
  };
}

/** For what has no columns to choose among, or cannot be read yet. */
export const plainTable = (lines: Line[] | Refusal): Table => ({
  kind: "bookings",
  lines: isRefusal(lines) ? [] : lines,
  headingRow: 0,
  columns: [],
  isJapanese: false,
  question: isRefusal(lines) ? lines : null,
});
