// Keeps the index up with the read tables, a block at a time.
import { BLOCK_ROWS } from "../../domain/search/postings.ts";
import { writeTo } from "../followers/projection/upsert.ts";
import type { Statement } from "../platform/sql.ts";
import {
  type Block,
  type BlockRow,
  BOUNDS_BUCKETS,
  isIndexable,
  partsOf,
  placeOf,
  rangeOf,
  readBlock,
} from "./blocks.ts";

/** A change that leaves nothing personal behind, such as a move, waits for so many more, to share a block's cost. */
export const WAITING_CHANGES = 32;

const DUE_BLOCKS = `SELECT DISTINCT source, row_id / ${BLOCK_ROWS} AS block FROM search_changes
  WHERE is_urgent OR id <= (SELECT max(id) FROM search_changes) - ${WAITING_CHANGES}`;

const CHANGES_OF_BLOCK = "search_changes WHERE source = ? AND row_id BETWEEN ? AND ?";

/** Whoever has read the block later has removed the change, so a slow writer cannot bring back what was erased. */
const NOT_OVERTAKEN = "EXISTS (SELECT 1 FROM search_changes WHERE id = ?4)";

const WRITE_PARTS = `INSERT INTO search_postings
  SELECT ?1, key, ?2, json_set('{}', ?3, value) FROM json_each(?5) WHERE ${NOT_OVERTAKEN}
  ON CONFLICT DO UPDATE SET blocks = json_patch(blocks, excluded.blocks)
    WHERE blocks ->> ?3 IS NOT excluded.blocks ->> ?3`;

const HAS_PART = "source = ?1 AND segment = ?2 AND blocks -> ?3 IS NOT NULL";
export const REMOVE_PARTS = `UPDATE search_postings SET blocks = json_remove(blocks, ?3) WHERE ${HAS_PART}`;
const IS_INDEXED = `EXISTS (SELECT 1 FROM search_postings WHERE bucket = ${BOUNDS_BUCKETS.created_at} AND ${HAS_PART})`;

/** Only the parts that differ are written. */
async function indexBlock(db: D1Database, block: Block): Promise<void> {
  const own = [block.source, ...rangeOf(block.block)];
  const [changes, read] = (await db.batch([
    db.prepare(`SELECT max(id) AS latest FROM ${CHANGES_OF_BLOCK}`).bind(...own),
    readBlock(db, block),
  ])) as [D1Result<{ latest: number | null }>, D1Result<BlockRow>];
  const latest = changes.results[0]?.latest;
  if (!latest) return;
  await db.batch([
    isIndexable(read.results)
      ? db.prepare(WRITE_PARTS).bind(...placeOf(block), latest, JSON.stringify(partsOf(read.results)))
      : db.prepare(`${REMOVE_PARTS} AND ${IS_INDEXED} AND ${NOT_OVERTAKEN}`).bind(...placeOf(block), latest),
    db.prepare(`DELETE FROM ${CHANGES_OF_BLOCK} AND id <= ?`).bind(...own, latest),
  ]);
}

/** Runs the statements in one transaction, then indexes what is due, including what an earlier call left undone. */
export async function writeAndIndex(db: D1Database, statements: readonly Statement[]): Promise<void> {
  const writes = statements.map(({ sql, parameters }) => db.prepare(sql).bind(...parameters));
  const answers = await db.batch<Block>([...writes, db.prepare(DUE_BLOCKS)]);
  for (const block of answers.at(-1)?.results ?? []) await indexBlock(db, block);
}

/** A projection's write. It resolves only once what it erased has left the index too. */
export const projectTo = (db: D1Database, statements: readonly Statement[]): Promise<void> =>
  statements.some(({ sql }) => sql.includes("search_text")) ? writeAndIndex(db, statements) : writeTo(db, statements);
