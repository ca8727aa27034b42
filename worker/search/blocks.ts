// What the index holds for one block of a read table. It follows from the block's rows alone.
import { BUCKETS, serviceForm } from "../../domain/search/grams.ts";
import { BLOCK_ROWS, postingsOf } from "../../domain/search/postings.ts";
import { isCurrentText } from "../../domain/search/text.ts";

/** The read tables that are indexed. Each has three triggers in the migrations. */
export const SOURCES = ["bookings", "subscriptions", "customer_records"] as const;
export type Source = (typeof SOURCES)[number];

/** After the grams' buckets comes one for each order, with each block's least and greatest key. */
export const BOUNDS_BUCKETS = { created_at: BUCKETS, starts_at: BUCKETS + 1 };
export type OrderColumn = keyof typeof BOUNDS_BUCKETS;

/** A row's place in an order, as a text that compares like the pair. */
export const keyOf = (column: string): string => `${column} || '_' || id`;

/** So many blocks share their rows in the index, which keeps those that a search reads few and small. */
export const SEGMENT_BLOCKS = 64;

export interface Block {
  source: Source;
  block: number;
}

export const segmentOf = (block: number): number => Math.floor(block / SEGMENT_BLOCKS);

/** What the index's statements bind as ?1 to ?3. */
export const placeOf = ({ source, block }: Block): [source: string, segment: number, path: string] => [
  source,
  segmentOf(block),
  `$."${block}"`,
];

export const rangeOf = (block: number): [first: number, last: number] => [
  block * BLOCK_ROWS,
  (block + 1) * BLOCK_ROWS - 1,
];

export interface BlockRow {
  slot: number;
  text: string;
  service: number | null;
  created_at: string;
  starts_at: string;
}

export function readBlock(db: D1Database, { source, block }: Block): D1PreparedStatement {
  const [service, start] = source === "bookings" ? ["service_id", keyOf("starts_at")] : ["NULL", "''"];
  return db
    .prepare(
      `SELECT rowid % ${BLOCK_ROWS} AS slot, search_text AS text, ${service} AS service,
         ${keyOf("created_at")} AS created_at, ${start} AS starts_at
       FROM ${source} WHERE rowid BETWEEN ? AND ? ORDER BY rowid`,
    )
    .bind(...rangeOf(block));
}

/** After an upgrade a block waits for its last row to be projected again, or it would be indexed once for each. */
export const isIndexable = (rows: readonly BlockRow[]): boolean =>
  rows.at(-1)?.slot === BLOCK_ROWS - 1 && rows.every(({ text }) => isCurrentText(text));

export function boundsIn(part: string): [least: string, greatest: string] {
  const [least = "", greatest = ""] = part.split(" ");
  return [least, greatest];
}

/** The block's part of every bucket. */
export function partsOf(rows: readonly BlockRow[]): string[] {
  const parts = postingsOf(rows.map(({ slot, text, service }) => [slot, service ? text + serviceForm(service) : text]));
  for (const [column, bucket] of Object.entries(BOUNDS_BUCKETS)) {
    const keys = rows.map((row) => row[column as OrderColumn]).sort();
    parts[bucket] = `${keys[0]} ${keys.at(-1)}`;
  }
  return parts;
}
