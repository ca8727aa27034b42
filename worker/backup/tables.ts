// D1's source data: every table that is not projected, so that a new one is backed up without being listed.
import { bytesToHex } from "@noble/hashes/utils.js";
import { inParts, type TableRecord } from "../../domain/backup/format.ts";

const NOT_SOURCE = [
  "bookings",
  "booking_events",
  "notification_logs",
  "occupancy",
  "catalog_version",
  "restores",
  "d1_migrations",
];

/** In the order of their creation, which puts a table after those it refers to. */
async function sourceTables(db: D1Database): Promise<string[]> {
  const names = await db.prepare("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY rowid").raw<[string]>();
  return names.flat().filter((name) => !NOT_SOURCE.includes(name) && !/^(sqlite_|_cf_)/i.test(name));
}

const portable = (value: unknown): unknown =>
  typeof value === "object" && value !== null ? { hex: bytesToHex(new Uint8Array(value as ArrayLike<number>)) } : value;

/** One batch, so the tables belong together. */
export async function dumpTables(db: D1Database): Promise<TableRecord[]> {
  const tables = await sourceTables(db);
  const answers = await db.batch<Record<string, unknown>>(tables.map((table) => db.prepare(`SELECT * FROM ${table}`)));
  return tables.flatMap((table, index) => {
    const rows = (answers[index]?.results ?? []).map((row) =>
      Object.fromEntries(Object.entries(row).map(([column, value]) => [column, portable(value)])),
    );
    return inParts(rows).map((part): TableRecord => ({ type: "table", table, rows: part }));
  });
}

/** Returns what is wrong with the record, or null. Names are checked against the schema before they go into SQL. */
export async function loadTable(db: D1Database, { table, rows }: TableRecord): Promise<string | null> {
  if (!(await sourceTables(db)).includes(table)) return `there is no table ${table}`;
  const known = (await db.prepare("SELECT name FROM pragma_table_info(?)").bind(table).raw<[string]>()).flat();
  const columns = Object.keys(rows[0] ?? {});
  const unknown = columns.find((column) => !known.includes(column));
  if (unknown !== undefined || columns.length === 0) return `${table} has no column ${unknown}`;
  const values = columns.map((column) => `coalesce(unhex(value ->> '$.${column}.hex'), value ->> '$.${column}')`);
  const updates = columns.map((column) => `${column} = excluded.${column}`);
  await db
    .prepare(
      `INSERT INTO ${table} (${columns}) SELECT ${values} FROM json_each(?) WHERE true ON CONFLICT DO UPDATE SET ${updates}`,
    )
    .bind(JSON.stringify(rows))
    .run();
  return null;
}
