import { keyOf, type Source } from "./blocks.ts";
import { allOf, type Condition } from "./condition.ts";

/** Where a statement is to look: the rows of a table that meet a condition. */
export interface Haystack {
  source: Source;
  condition?: Condition;
  /** The condition lists rowids, so none of the table's own indexes should be walked instead. */
  isByRowid?: boolean;
}

export interface Page {
  columns: string;
  /** What to sort by, before the id. */
  column: string;
  isDescending: boolean;
  filters: Condition;
  limit: number;
}

export const tableOf = ({ source, isByRowid }: Haystack): string => (isByRowid ? `${source} NOT INDEXED` : source);

/** The first rows of a haystack, each with its `rowid` and `key`. */
export function firstRows(db: D1Database, page: Page, haystack: Haystack): D1PreparedStatement {
  const [where, ...parameters] = haystack.condition ? allOf([haystack.condition, page.filters]) : page.filters;
  const direction = page.isDescending ? "DESC" : "ASC";
  const sorted = `ORDER BY ${page.column} ${direction}, id ${direction}`;
  const first = `${tableOf(haystack)} WHERE ${where} ${sorted} LIMIT ?`;
  // Candidates come in no useful order, and are much quicker to sort without their other columns.
  const rows = haystack.isByRowid
    ? `${tableOf(haystack)} WHERE rowid IN (SELECT rowid FROM ${first}) ${sorted}`
    : first;
  return db
    .prepare(`SELECT rowid, ${keyOf(page.column)} AS key, ${page.columns} FROM ${rows}`)
    .bind(...parameters, page.limit);
}
