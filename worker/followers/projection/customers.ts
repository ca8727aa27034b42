// Many objects write for one customer. So their row is worked out in D1, from the other read tables and in the same
// batch, which gives the same in any order.
import { RESTORING_VERSION } from "../../../domain/catalog/catalog.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import type { Statement } from "../../platform/sql.ts";

/** How many of a customer's first bookings are looked at for a number. */
const PHONE_SOURCES = 20;
const VERIFIED_PHONE = "iif(stage = 'unverified', NULL, customer_phone)";

/** Typing an address proves nothing, so the first to give a detail is the one that counts. */
function firstGiven(column: string, rows: number, ofBooking = column): string {
  const from = (table: string): string =>
    `SELECT * FROM (SELECT created_at, id, ${table === "bookings" ? ofBooking : column} AS given FROM ${table}
       WHERE customer_id = wanted.id ORDER BY created_at, id LIMIT ${rows})`;
  return `(SELECT given FROM (${from("bookings")} UNION ALL ${from("subscriptions")})
    WHERE given IS NOT NULL ORDER BY created_at, id LIMIT 1)`;
}

/** The rows that the customers whom `ids` selects should have. One of whom nothing is left has no name. */
export const expectedCustomers = (ids: string): string =>
  `SELECT wanted.id,
     coalesce(record.name, ${firstGiven("customer_name", 1)}) AS name,
     iif(record.name IS NULL, ${firstGiven("NULL", 1, "personal_json ->> 'reading'")}, record.reading) AS reading,
     iif(record.name IS NULL, ${firstGiven("customer_email", 1)}, record.email) AS email,
     nullif(coalesce(record.phone, ${firstGiven("customer_phone", PHONE_SOURCES, VERIFIED_PHONE)}), '') AS phone
   FROM (${ids}) AS wanted LEFT JOIN customer_records AS record ON record.id = wanted.id`;

const REFRESH = `INSERT INTO customers
  ${expectedCustomers("SELECT value AS id FROM json_each(?) UNION SELECT id FROM customers WHERE name IS NULL")} WHERE true
  ON CONFLICT (id) DO UPDATE SET (name, reading, email, phone) = (excluded.name, excluded.reading, excluded.email, excluded.phone)
  WHERE (name, reading, email, phone) IS NOT (excluded.name, excluded.reading, excluded.email, excluded.phone)`;

export const DROP_NAMELESS: Statement = { sql: "DELETE FROM customers WHERE name IS NULL", parameters: [] };

/** Goes before the rows of these trails are written, while those still say whose they were. */
export function unsettleCustomers(table: string, owner: string, references: readonly string[]): Statement[] {
  const sql = `UPDATE customers SET name = NULL
    WHERE id IN (SELECT ${owner} FROM ${table} WHERE id IN (SELECT value FROM json_each(?)))`;
  return references.length > 0 ? [{ sql, parameters: [JSON.stringify(references)] }] : [];
}

/** Goes after them. */
export const refreshCustomers = (ids: readonly string[], hasUnsettled: boolean): Statement[] =>
  ids.length > 0 || hasUnsettled ? [{ sql: REFRESH, parameters: [JSON.stringify(ids)] }, DROP_NAMELESS] : [];

const BLOCKING = ["blocked", "unblocked", "merged_into", "unmerged_from", "erased"];

/** Who is blocked loads with the catalog, so these events of a customer's trail raise its version. */
export const blocksChanged = (events: readonly Entry[]): Statement[] =>
  events.some(({ type }) => BLOCKING.includes(type))
    ? [{ sql: "UPDATE catalog_version SET version = version + 1 WHERE version <> ?", parameters: [RESTORING_VERSION] }]
    : [];
