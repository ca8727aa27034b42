// What the index says of a query: which rows may match, block by block.
import { bucketOf, serviceForm } from "../../domain/search/grams.ts";
import { BLOCK_ROWS, candidateSlots, EVERY_SLOT, type GramQuery, gramQueryOf } from "../../domain/search/postings.ts";
import type { Query } from "../../domain/search/query.ts";
import { BOUNDS_BUCKETS, boundsIn, type OrderColumn, type Source, segmentOf } from "./blocks.ts";

/** With more rows than this missing from its middle, as during an upgrade, the index is of no use. */
const MOST_UNINDEXED = 4096;

/** Keys of an order, outside which no row is wanted. */
export interface Span {
  column: OrderColumn;
  from?: string | undefined;
  to?: string | undefined;
}

export interface Scope {
  source: Source;
  query: Query;
  serviceId?: number | undefined;
  spans?: Span[];
}

export interface CandidateBlock {
  least: string;
  greatest: string;
  /** Worked out when asked for, since a common word fills its page from the first block. */
  rowids(): number[];
}

export interface Candidates {
  /** With their bounds in the order that was asked for. */
  blocks: CandidateBlock[];
  /** Rows that the index does not know as they are: these, and all from `tail` on. */
  unindexed: number[];
  tail: number;
}

/** One statement, so that the parts and the changes belong together. */
const LOOKUP = `SELECT bucket, segment, blocks FROM search_postings
    WHERE source = ?1 AND bucket IN (SELECT value FROM json_each(?2))
  UNION ALL SELECT NULL, NULL, json_group_array(row_id)
    FROM (SELECT row_id FROM search_changes WHERE source = ?1 LIMIT ${MOST_UNINDEXED + 1})`;

export interface LookupRow {
  /** Null in the row that lists the changes. */
  bucket: number | null;
  segment: number;
  blocks: string;
}

/** What to ask the index, and how to read its answer. Null says that the table has to be read without it. */
export interface Lookup {
  statement: D1PreparedStatement;
  candidatesIn(rows: readonly LookupRow[]): Candidates | null;
}

type Parts = Record<number, string | undefined>;

function candidatesOf(
  rows: readonly LookupRow[],
  grams: GramQuery,
  order: OrderColumn,
  spans: Span[],
): Candidates | null {
  const buckets: Record<number, Parts[] | undefined> = {};
  let unindexed: number[] = [];
  for (const { bucket, segment, blocks } of rows) {
    if (bucket === null) unindexed = JSON.parse(blocks);
    else buckets[bucket] = Object.assign(buckets[bucket] ?? [], { [segment]: JSON.parse(blocks) });
  }
  const partOf = (bucket: number, block: number): string => buckets[bucket]?.[segmentOf(block)]?.[block] ?? "";
  const isWanted = (block: number): boolean =>
    spans.every(({ column, from, to }) => {
      const [least, greatest] = boundsIn(partOf(BOUNDS_BUCKETS[column], block));
      return !(from && greatest < from) && !(to && least > to);
    });

  const count = Number(buckets[BOUNDS_BUCKETS[order]]?.flatMap(Object.keys).at(-1) ?? -1) + 1;
  const blocks: CandidateBlock[] = [];
  for (let block = 0; block < count && unindexed.length <= MOST_UNINDEXED; block++) {
    const rowidOf = (slot: number): number => block * BLOCK_ROWS + slot;
    const [least, greatest] = boundsIn(partOf(BOUNDS_BUCKETS[order], block));
    const rowids = (): number[] => candidateSlots(grams, (bucket) => partOf(bucket, block)).map(rowidOf);
    if (least === "") unindexed.push(...EVERY_SLOT.map(rowidOf));
    else if (isWanted(block)) blocks.push({ least, greatest, rowids });
  }
  return count > 0 && unindexed.length <= MOST_UNINDEXED ? { blocks, unindexed, tail: count * BLOCK_ROWS } : null;
}

export function lookupOf(db: D1Database, { source, query, serviceId, spans = [] }: Scope, order: OrderColumn): Lookup {
  const grams = gramQueryOf(serviceId ? query.map((reading) => [...reading, [serviceForm(serviceId)]]) : query);
  const bounds = [order, ...spans.map(({ column }) => column)].map((column) => BOUNDS_BUCKETS[column]);
  return {
    statement: db.prepare(LOOKUP).bind(source, JSON.stringify([...grams.flat(3).map(bucketOf), ...bounds])),
    candidatesIn: (rows) => candidatesOf(rows, grams, order, spans),
  };
}
