// D1's source data: every table that is not projected, so that a new one is backed up without being listed.
import { bytesToHex, hexToBytes } from "@noble/hashes/utils.js";
import { inParts, type TableRecord } from "../../../domain/operations/backup/format.ts";
import { messageOf } from "../../platform/log.ts";

const NOT_SOURCE = [
  "bookings",
  "booking_events",
  "notification_logs",
  "subscriptions",
  "subscription_events",
  "subscription_notification_logs",
  "booking_mentions",
  "subscription_mentions",
  "customers",
  "customer_records",
  "customer_events",
  "customer_notification_logs",
  "occupancy",
  "search_postings",
  "search_changes",
  "catalog_version",
  "restores",
  "mail_counts",
  // Hashes of clients' addresses, which should not outlast their week.
  "fair_use_entries",
  "fair_use_watched",
  // Restoring these would revive a spent link or an ended session.
  "guest_links",
  "guest_sessions",
  "staff_links",
  // A restored installation may live at another address.
  "staff_origins",
  // The manuals' files belong to the installation that is running. Their history is backed up.
  "manual_sources",
  "d1_migrations",
];

/** In the order of their creation, which puts a table after those it refers to. */
async function sourceTables(db: D1Database): Promise<string[]> {
  const names = await db.prepare("SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY rowid").raw<[string]>();
  return names.flat().filter((name) => !NOT_SOURCE.includes(name) && !/^(sqlite_|_cf_)/i.test(name));
}

export const countMigrations = async (db: D1Database): Promise<number> =>
  (await db.prepare("SELECT count(*) AS count FROM d1_migrations").first<number>("count")) ?? 0;

const portable = (value: unknown): unknown =>
  typeof value === "object" && value !== null ? { hex: bytesToHex(new Uint8Array(value as ArrayLike<number>)) } : value;

const isBlob = (value: unknown): value is { hex: string } =>
  typeof value === "object" && value !== null && "hex" in value && typeof value.hex === "string";

const stored = (value: unknown): unknown => (isBlob(value) ? hexToBytes(value.hex) : value);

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
  const isCell = (value: unknown): boolean =>
    isBlob(value)
      ? value.hex.length % 2 === 0 && !/[^0-9a-f]/.test(value.hex)
      : typeof value !== "object" || value === null;
  if (!rows.every((row) => Object.values(row).every(isCell))) return `${table} has a value that no column can hold`;
  const updates = columns.map((column) => `${column} = excluded.${column}`);
  const insert = (source: string): D1PreparedStatement =>
    db.prepare(`INSERT INTO ${table} (${columns}) ${source} ON CONFLICT DO UPDATE SET ${updates}`);
  const cells = rows.map((row) => columns.map((column) => row[column] ?? null));
  // A blob is bound as bytes, since its hex can be longer than D1 allows a value to be.
  const statements = cells.flat().some(isBlob)
    ? cells.map((row) => insert(`VALUES (${columns.map(() => "?")})`).bind(...row.map(stored)))
    : [
        insert(`SELECT ${columns.map((_, index) => `value ->> ${index}`)} FROM json_each(?) WHERE true`).bind(
          JSON.stringify(cells),
        ),
      ];
  try {
    await db.batch(statements);
  } catch (error) {
    if (!messageOf(error).includes("SQLITE_CONSTRAINT")) throw error;
    return `a row breaks a rule of ${table}`;
  }
  return null;
}
