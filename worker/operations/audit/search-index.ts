// The search index against the read tables. A block is the business of the home that has its last row.
import type { Difference } from "../../../domain/operations/audit/routes.ts";
import { BUCKETS } from "../../../domain/search/grams.ts";
import { BLOCK_ROWS, without } from "../../../domain/search/postings.ts";
import type { Statement } from "../../platform/sql.ts";
import {
  type Block,
  type BlockRow,
  boundsIn,
  isIndexable,
  partsOf,
  placeOf,
  rangeOf,
  readBlock,
  SEGMENT_BLOCKS,
  SOURCES,
  type Source,
} from "../../search/blocks.ts";
import { REMOVE_PARTS, writeAndIndex } from "../../search/upkeep.ts";
import { differenceOf } from "./difference.ts";
import type { Range } from "./rows.ts";

const OBJECT = "search";
const LAST_SLOT = BLOCK_ROWS - 1;

const lastRowsOf = (source: Source): string =>
  `${source} WHERE id > ? AND id <= ? AND rowid % ${BLOCK_ROWS} = ${LAST_SLOT}`;

/** A row that has changed since leaves the stored bounds wider than they need be. */
function encloses(stored: string, expected: string): boolean {
  const [[least, greatest], [first, last]] = [boundsIn(stored), boundsIn(expected)];
  return least !== "" && least <= first && greatest >= last;
}

/** Rows whose change is waiting are left out on both sides, since a search reads those itself. */
async function mismatchOf(db: D1Database, block: Block): Promise<Difference["kind"] | null> {
  const [read, changes, postings] = (await db.batch([
    readBlock(db, block),
    db
      .prepare(`SELECT row_id % ${BLOCK_ROWS} AS slot FROM search_changes WHERE source = ? AND row_id BETWEEN ? AND ?`)
      .bind(block.source, ...rangeOf(block.block)),
    db
      .prepare(
        `SELECT json_group_object(CAST(bucket AS TEXT), blocks ->> ?3) AS parts FROM search_postings
         WHERE source = ?1 AND segment = ?2 AND blocks -> ?3 IS NOT NULL`,
      )
      .bind(...placeOf(block)),
  ])) as [D1Result<BlockRow>, D1Result<{ slot: number }>, D1Result<{ parts: string }>];
  const stored: Record<number, unknown> = JSON.parse(postings.results[0]?.parts ?? "{}");
  const changed = new Set(changes.results.map(({ slot }) => slot));
  const isAbsent = Object.keys(stored).length === 0;
  if (!isIndexable(read.results)) return isAbsent || changed.size > 0 ? null : "row_surplus";
  if (isAbsent) return changed.size > 0 ? null : "row_missing";
  const settled = read.results.filter(({ slot }) => !changed.has(slot));
  const isRight = (expected: string, bucket: number): boolean => {
    const part = stored[bucket];
    if (part === expected) return true;
    if (typeof part !== "string" || changed.size === 0) return false;
    return bucket < BUCKETS ? without(part, changed) === expected : encloses(part, expected);
  };
  return settled.length === 0 || partsOf(settled).every(isRight) ? null : "row_differs";
}

const differenceIn = (kind: Difference["kind"], { source, block }: Block): Difference =>
  differenceOf(kind, OBJECT, null, `search_postings does not hold what block ${block} of ${source} has`);

const sourceNamed = (table: string): Source | undefined => SOURCES.find((source) => source === table);

export async function verifyIndex(db: D1Database, table: string, { after, last }: Range): Promise<Difference[]> {
  const source = sourceNamed(table);
  if (!source) return [];
  const query = `SELECT rowid / ${BLOCK_ROWS} FROM ${lastRowsOf(source)}`;
  const differences: Difference[] = [];
  for (const [block] of await db.prepare(query).bind(after, last).raw<[number]>()) {
    const kind = await mismatchOf(db, { source, block });
    if (kind) differences.push(differenceIn(kind, { source, block }));
  }
  return differences;
}

/** What has these rows' blocks indexed again. */
export function reindexing(table: string, { after, last }: Range): Statement[] {
  const source = sourceNamed(table);
  if (!source) return [];
  const sql = `INSERT INTO search_changes (source, row_id, is_urgent) SELECT ?, rowid, 1 FROM ${lastRowsOf(source)}`;
  return [{ sql, parameters: [source, after, last] }];
}

const surplusOf = (source: Source): string =>
  `SELECT * FROM (SELECT DISTINCT segment, key FROM search_postings, json_each(blocks) WHERE source = ?1)
   WHERE key / ${SEGMENT_BLOCKS} <> segment
     OR NOT EXISTS (SELECT 1 FROM ${source} WHERE rowid = key * ${BLOCK_ROWS} + ${LAST_SLOT})
       AND NOT EXISTS (SELECT 1 FROM search_changes WHERE source = ?1 AND row_id / ${BLOCK_ROWS} = key + 0)`;

/** Parts of blocks that have no last row, and so no home. */
async function surplusParts(db: D1Database): Promise<(Block & { segment: number })[]> {
  const answers = await db.batch<{ segment: number; key: string }>(
    SOURCES.map((source) => db.prepare(surplusOf(source)).bind(source)),
  );
  return SOURCES.flatMap((source, index) =>
    (answers[index]?.results ?? []).map(({ segment, key }) => ({ source, segment, block: Number(key) })),
  );
}

/** A rebuild also takes the stray rows that it has just removed out of the index. */
export async function auditIndexStrays(db: D1Database, action: "verify" | "rebuild"): Promise<Difference[]> {
  const surplus = await surplusParts(db);
  if (action === "verify") return surplus.map((block) => differenceIn("row_surplus", block));
  const removals = surplus.map(({ segment, ...block }): Statement => {
    const [source, , path] = placeOf(block);
    return { sql: REMOVE_PARTS, parameters: [source, segment, path] };
  });
  await writeAndIndex(db, removals);
  return [];
}
