// A name's reading is on the customer's record, and not on their bookings.
import { readQuery } from "../../domain/search/query.ts";
import { firstRows, type Page } from "./page.ts";
import { type Found, searchOne } from "./search.ts";

const MOST_CUSTOMERS = 100;

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/u;

const ORDER = { column: "created_at", isDescending: true } as const;
const PAGE: Page = { ...ORDER, columns: "id", filters: ["reading IS NOT NULL"], limit: MOST_CUSTOMERS };

const BOOKINGS = `WITH found AS (SELECT value FROM json_each(?))
  SELECT rowid FROM bookings WHERE customer_id IN (
    SELECT value FROM found UNION SELECT id FROM customer_records WHERE merged_into IN found)`;

/** The rowids of the bookings of those customers with a reading whom a query in kana finds. */
export async function bookingsByReading(db: D1Database, q: string): Promise<number[]> {
  if (!KANA.test(q)) return [];
  const records = await searchOne<Found & { id: string }>(db, {
    source: "customer_records",
    query: readQuery(q),
    order: ORDER,
    limit: PAGE.limit,
    select: (haystack) => firstRows(db, PAGE, haystack),
  });
  if (records.length === 0) return [];
  const ids = JSON.stringify(records.map(({ id }) => id));
  return (await db.prepare(BOOKINGS).bind(ids).raw<[number]>()).flat();
}
