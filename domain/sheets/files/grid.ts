// What a text file and a workbook's sheet have in common: rows of text.
import { type Refusal, refuse } from "../../core/refusal.ts";
import { isDate } from "../dates.ts";
import { meaningOf } from "../headings.ts";
import { SHEET_LIMITS } from "../limits.ts";

export interface GridRow {
  /** The number that a spreadsheet shows. */
  row: number;
  values: string[];
}

export interface Grid {
  /** Without the empty ones. */
  rows: GridRow[];
  /** To add to a date's serial number, where a workbook counts from 1904. */
  serialOffset?: number;
}

export const EMPTY: Refusal = refuse("invalid_input", "sheet_empty");

export const tooLong = (limit: number = SHEET_LIMITS.rows): Refusal =>
  refuse("too_large", "sheet_too_long", { values: { limit } });

/** One known word could be a row's own, such as “Cancelled”. */
export const LEAST_KNOWN = 2;

/** How many kinds of column a row would head. */
export const knownIn = ({ values }: GridRow): number =>
  new Set(values.flatMap((value) => (value && meaningOf(value)?.column) || [])).size;

export const filledIn = ({ values }: GridRow): number => values.filter(Boolean).length;

/** The first of those that score highest. */
export function bestOf<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item | undefined {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(Math.max(...scores))];
}

export const topOf = (rows: readonly GridRow[]): GridRow[] =>
  rows.slice(0, SHEET_LIMITS.headingRow).filter(({ row }) => row <= SHEET_LIMITS.headingRow);

/** The row with the most known headings, or else the first full one, unless that is a booking already: then 0. */
export function findHeadingRow(rows: readonly GridRow[]): number {
  const top = topOf(rows);
  const known = bestOf(top, knownIn);
  if (known && knownIn(known) >= LEAST_KNOWN) return known.row;
  const widest = Math.max(...top.map(filledIn));
  const first = top.find((each) => filledIn(each) > widest / 2);
  return first && !first.values.some((value) => isDate(value) || value.includes("@")) ? first.row : 0;
}
