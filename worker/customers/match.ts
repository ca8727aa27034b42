import { searchTermsOf } from "../../domain/booking/search.ts";

const MATCHES = "EXISTS (SELECT 1 FROM json_each(?1) WHERE instr(search_text, value))";

/** The ids of the customers whom a query finds, through their record, their bookings or their subscriptions. */
export async function matchCustomers(db: D1Database, q: string, limit: number): Promise<string[]> {
  const query = `SELECT id FROM customer_records WHERE ${MATCHES}
    UNION SELECT customer_id FROM bookings WHERE customer_id IS NOT NULL AND ${MATCHES}
    UNION SELECT customer_id FROM subscriptions WHERE customer_id IS NOT NULL AND ${MATCHES} LIMIT ?2`;
  return (
    await db
      .prepare(query)
      .bind(JSON.stringify(searchTermsOf(q)), limit)
      .raw<[string]>()
  ).flat();
}
