// Read tables large enough to be indexed, without the bookings behind them.
import { env } from "cloudflare:workers";
import { BLOCK_ROWS } from "../../../domain/search/postings.ts";
import { readRows } from "../../testing/objects.ts";
import { writeAndIndex } from "../upkeep.ts";

export const indexDue = () => writeAndIndex(env.DB, []);

/** Adds copies of a table's first row, each with these columns changed. */
export async function addCopies(table, rows) {
  const columns = Object.keys((await readRows(`SELECT * FROM ${table} LIMIT 1`))[0]);
  const values = columns.map((name) => (name in rows[0] ? `value ->> '${name}'` : `model.${name}`));
  for (let start = 0; start < rows.length; start += 1000)
    await readRows(
      `INSERT INTO ${table} SELECT ${values} FROM (SELECT * FROM ${table} LIMIT 1) AS model, json_each(?)`,
      JSON.stringify(rows.slice(start, start + 1000)),
    );
}

/** Moves a table's latest row, so that the next one fills its block. */
export const leaveOneSlot = (table) =>
  readRows(
    `UPDATE ${table} SET rowid = (rowid | ${BLOCK_ROWS - 1}) - 1 WHERE rowid = (SELECT max(rowid) FROM ${table})`,
  );

/** A database whose batches go through `around`. */
export const withBatches = (around) => ({
  prepare: (sql) => env.DB.prepare(sql),
  batch: (statements) => around(() => env.DB.batch(statements)),
});
