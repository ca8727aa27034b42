// Customers for lists, from the read tables. One who was merged is shown as the one who remains.
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { likenessesOf, searchesFor } from "../../domain/customers/duplicates.ts";
import type { Details } from "../../domain/customers/events.ts";
import { withGapsFilled } from "../../domain/customers/gaps.ts";
import type { CustomerSummary } from "../../domain/customers/routes.ts";
import { CUSTOMER_LIMITS, type Likeness } from "../../domain/customers/vocabulary.ts";
import type { Found } from "./find.ts";
import { matchCustomers } from "./match.ts";

const CANDIDATES_PER_SEARCH = 50;
const DUPLICATES_LISTED = 10;

const BAD_CURSOR = refuse("invalid_input", "bad_cursor", { field: "cursor" });

type Listed = CustomerSummary & Details;

interface Page {
  customers: CustomerSummary[];
  nextCursor: string | null;
}

interface Row extends Details {
  asked: string;
  id: string;
  alerts: string;
  isBlocked: number;
  records: string;
}

/** A row of `customer_records`, where an empty number is one that staff took away. */
interface RecordRow extends Details {
  id: string;
  createdAt: string;
}

const SUMMARIES = `WITH RECURSIVE
  above (asked, id) AS (
    SELECT value, value FROM json_each(?)
    UNION SELECT asked, merged_into FROM above JOIN customer_records USING (id) WHERE merged_into IS NOT NULL),
  remaining AS (SELECT asked, id FROM above LEFT JOIN customer_records USING (id) WHERE merged_into IS NULL),
  members (asked, root, id) AS (
    SELECT asked, id, id FROM remaining
    UNION SELECT asked, root, other.id FROM members JOIN customer_records AS other ON other.merged_into = members.id)
  SELECT asked, customers.id, customers.name, customers.reading, customers.email, customers.phone,
    json_group_array(json(coalesce(alerts_json, '[]'))) AS alerts, max(coalesce(is_blocked, 0)) AS isBlocked,
    json_group_array(json_object('id', record.id, 'createdAt', record.created_at, 'name', record.name,
      'reading', record.reading, 'email', record.email, 'phone', record.phone)) FILTER (WHERE record.id IS NOT NULL) AS records
  FROM members CROSS JOIN customers ON customers.id = root LEFT JOIN customer_records AS record ON record.id = members.id
  GROUP BY asked`;

function summaryOf({ asked: _, id, alerts, isBlocked, records, ...details }: Row): Listed {
  const givers = (JSON.parse(records) as RecordRow[]).map(({ id: reference, createdAt, ...given }) => ({
    reference,
    details: given,
    hasNoPhone: given.phone === "",
    createdAtMs: Date.parse(createdAt),
  }));
  return {
    id,
    ...withGapsFilled(id, details, givers),
    alerts: [...new Set((JSON.parse(alerts) as string[][]).flat())],
    isBlocked: isBlocked === 1,
  };
}

/** By the id that was asked for. */
async function summariesOf(db: D1Database, ids: readonly string[]): Promise<Map<string, Listed>> {
  if (ids.length === 0) return new Map();
  const { results } = await db
    .prepare(SUMMARIES)
    .bind(JSON.stringify([...new Set(ids)]))
    .all<Row>();
  return new Map(results.map((row) => [row.asked, summaryOf(row)]));
}

/** In the order asked for, and each once. */
async function listOf(db: D1Database, ids: readonly string[]): Promise<Listed[]> {
  const summaries = await summariesOf(db, ids);
  const found = ids.flatMap((id) => summaries.get(id) ?? []);
  return [...new Map(found.map((each) => [each.id, each])).values()];
}

/** The cursor is a count: the results are ranked, and few are paged through. */
export async function searchCustomers(db: D1Database, q: string, limit: number, cursor = "0"): Promise<Page | Refusal> {
  if (!/^\d{1,4}$/.test(cursor)) return BAD_CURSOR;
  const [offset, end] = [Number(cursor), Math.min(Number(cursor) + limit, CUSTOMER_LIMITS.matches)];
  // Merged customers take several of the matches, and one place.
  for (let asked = end + 1; ; asked *= 2) {
    const ids = await matchCustomers(db, q, asked);
    const found = await listOf(db, ids);
    if (found.length <= end && ids.length >= asked) continue;
    const hasMore = found.length > end && end < CUSTOMER_LIMITS.matches;
    return { customers: found.slice(offset, end), nextCursor: hasMore ? String(end) : null };
  }
}

const SORTED = "coalesce(customers.reading, customers.name) COLLATE NOCASE";

/** The cursor names the last row, so paging neither skips nor repeats as customers arrive. */
export async function listCustomers(db: D1Database, limit: number, cursor = "0_"): Promise<Page | Refusal> {
  const [, lastId, lastName] = /^(\w+?)_(.*)$/s.exec(cursor) ?? [];
  if (!lastId) return BAD_CURSOR;
  const query = `SELECT id, ${SORTED} FROM customers LEFT JOIN customer_records USING (id)
    WHERE ${SORTED} >= ?1 AND (${SORTED}, id) > (?1, ?2) AND merged_into IS NULL ORDER BY ${SORTED}, id LIMIT ?3`;
  const rows = await db
    .prepare(query)
    .bind(lastName, lastId, limit + 1)
    .raw<[string, string]>();
  return {
    customers: await listOf(
      db,
      rows.slice(0, limit).map(([id]) => id),
    ),
    nextCursor: rows.length > limit ? (rows[limit - 1]?.join("_") ?? null) : null,
  };
}

/** Those with the most in common first. */
export async function readDuplicates(
  db: D1Database,
  { id, details }: Found,
): Promise<(Listed & { likenesses: Likeness[] })[]> {
  const matches = await Promise.all(searchesFor(details).map((q) => matchCustomers(db, q, CANDIDATES_PER_SEARCH)));
  return (await listOf(db, matches.flat()))
    .map((other) => ({ ...other, likenesses: likenessesOf(details, other) }))
    .filter((other) => other.id !== id && other.likenesses.length > 0)
    .sort((a, b) => b.likenesses.length - a.likenesses.length)
    .slice(0, DUPLICATES_LISTED);
}

/** A condition on `bookings` that keeps most of them out of `readAlerts`, and none that has an alert. */
export const MAY_HAVE_ALERT = `(EXISTS (SELECT 1 FROM customer_records AS own
    WHERE own.id = bookings.customer_id AND (alerts_json <> '[]' OR merged_into IS NOT NULL))
  OR EXISTS (SELECT 1 FROM customer_records WHERE merged_into = bookings.customer_id))`;

export async function readAlerts(
  db: D1Database,
  references: readonly string[],
): Promise<{ reference: string; customer: string; alerts: string[] }[]> {
  if (references.length === 0) return [];
  const rows = await db
    .prepare(
      "SELECT id, customer_id FROM bookings WHERE id IN (SELECT value FROM json_each(?)) AND customer_id IS NOT NULL",
    )
    .bind(JSON.stringify(references))
    .raw<[string, string]>();
  const summaries = await summariesOf(
    db,
    rows.map(([, id]) => id),
  );
  return rows.flatMap(([reference, id]) => {
    const found = summaries.get(id);
    return found?.alerts.length ? { reference, customer: found.id, alerts: found.alerts } : [];
  });
}
