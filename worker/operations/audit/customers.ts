// The customers' rows against the other read tables, which the walk has compared with the events.
import type { Difference } from "../../../domain/operations/audit/routes.ts";
import { nameOfCustomer } from "../../../domain/schedule/keepers.ts";
import { expectedCustomers, refreshCustomers } from "../../followers/projection/customers.ts";
import { writeTo } from "../../followers/projection/upsert.ts";
import { differenceOf } from "./difference.ts";
import type { AuditAction } from "./steps.ts";

const IDS_AT_ONCE = 5000;
const DIFFERENCES_LISTED = 1000;

const EVERY_ID = `SELECT id FROM customers UNION SELECT id FROM customer_records
  UNION SELECT customer_id FROM bookings WHERE customer_id IS NOT NULL
  UNION SELECT customer_id FROM subscriptions WHERE customer_id IS NOT NULL`;

const DIFFERING = `WITH expected AS MATERIALIZED (${expectedCustomers(EVERY_ID)})
  SELECT expected.id, iif(stored.id IS NULL, 'row_missing', iif(expected.name IS NULL, 'row_surplus', 'row_differs'))
  FROM expected LEFT JOIN customers AS stored USING (id)
  WHERE iif(expected.name IS NULL, stored.id IS NOT NULL,
    (stored.name, stored.reading, stored.email, stored.phone)
      IS NOT (expected.name, expected.reading, expected.email, expected.phone))`;

export async function auditCustomers(db: D1Database, action: AuditAction): Promise<Difference[]> {
  const rows = await db.prepare(DIFFERING).raw<[string, Difference["kind"]]>();
  if (action === "verify")
    return rows
      .slice(0, DIFFERENCES_LISTED)
      .map(([id, kind]) =>
        differenceOf(kind, nameOfCustomer(id), null, "its row in customers is not what its trails give"),
      );
  for (let start = 0; start < rows.length; start += IDS_AT_ONCE)
    await writeTo(
      db,
      refreshCustomers(
        rows.slice(start, start + IDS_AT_ONCE).map(([id]) => id),
        false,
      ),
    );
  return [];
}
