// Which objects hold whose personal data, and since when, from the read tables.
import { homeOf } from "../../../domain/core/reference.ts";
import { isoOf } from "../../../domain/core/time/days.ts";
import { type KeeperName, nameOfCustomer, nameOfHome, nameOfSubscription } from "../../../domain/schedule/keepers.ts";
import { OBJECTS_PER_CALL } from "../visit.ts";
import type { ReadRows } from "./host.ts";

const homeName = (reference: string): KeeperName => nameOfHome(homeOf(reference));

const INDEXES = [
  "'home', id FROM bookings",
  "'home', booking_id FROM booking_mentions",
  "'subscription', id FROM subscriptions",
  "'subscription', subscription_id FROM subscription_mentions",
];

/** The homes and subscriptions that name these customers, or did. One query, so that no row can move between two. */
export async function readJournalsOf(read: ReadRows, customers: readonly string[]): Promise<KeeperName[]> {
  const selects = INDEXES.map((from) => `SELECT ${from} WHERE customer_id IN (SELECT value FROM json_each(?1))`);
  const rows = await read<[string, string]>({
    sql: selects.join(" UNION ALL "),
    parameters: [JSON.stringify(customers)],
  });
  return rows.map(([kind, reference]) => (kind === "home" ? homeName : nameOfSubscription)(reference));
}

/** A record is kept for as long as anything of those merged with it is, and while they are blocked. */
const IS_LAST_TRACE = `NOT EXISTS (
  WITH RECURSIVE merged (id) AS (
    SELECT due.id
    UNION SELECT merged_into FROM customer_records JOIN merged USING (id) WHERE merged_into IS NOT NULL
    UNION SELECT other.id FROM customer_records AS other JOIN merged ON other.merged_into = merged.id)
  SELECT 1 FROM merged JOIN customer_records USING (id)
  WHERE is_blocked OR retained_from >= ?1
    OR EXISTS (SELECT 1 FROM bookings WHERE customer_id = merged.id)
    OR EXISTS (SELECT 1 FROM subscriptions WHERE customer_id = merged.id))`;

/** In the order in which they are erased. */
const RETAINED = [
  { table: "bookings", condition: "true", nameOf: homeName },
  { table: "subscriptions", condition: "true", nameOf: nameOfSubscription },
  { table: "customer_records", condition: IS_LAST_TRACE, nameOf: nameOfCustomer },
];

/** The next objects with data from before an instant. `rest` is the `after` to go on with, and null at the end. */
export async function readDue(
  read: ReadRows,
  beforeMs: number,
  after: string,
): Promise<{ names: KeeperName[]; rest: string | null }> {
  const [lastTable, lastFrom = "", lastId = ""] = after.split(" ");
  const index = Math.max(
    0,
    RETAINED.findIndex(({ table }) => table === lastTable),
  );
  const [source, next] = RETAINED.slice(index);
  if (!source) return { names: [], rest: null };
  const query = `SELECT retained_from, id FROM ${source.table} AS due
    WHERE retained_from >= ?2 AND retained_from < ?1 AND (retained_from, id) > (?2, ?3) AND ${source.condition}
    ORDER BY retained_from, id LIMIT ${OBJECTS_PER_CALL}`;
  const rows = await read<[string, string]>({ sql: query, parameters: [isoOf(beforeMs), lastFrom, lastId] });
  const last = rows[OBJECTS_PER_CALL - 1];
  return {
    names: [...new Set(rows.map(([, id]) => source.nameOf(id)))],
    rest: last ? [source.table, ...last].join(" ") : (next?.table ?? null),
  };
}
