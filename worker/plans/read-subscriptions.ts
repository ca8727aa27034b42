import { readReference } from "../../domain/core/reference.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { dayOfDate, isoOf } from "../../domain/core/time/days.ts";
import { instantOf } from "../../domain/core/time/zones.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import type { SubscriptionFilters } from "../../domain/plans/list-routes.ts";
import { RUNNING_STATUSES, type Sort, type SortKey } from "../../domain/plans/listing.ts";
import { type Query, readQuery } from "../../domain/search/query.ts";
import { allOf, type Condition } from "../search/condition.ts";
import { firstRows, type Haystack } from "../search/page.ts";
import { type Found, searchOne } from "../search/search.ts";

/** Which rows, in what order. It is worked out once, however many pages are read. */
export interface Selection {
  conditions: Condition[];
  query?: Query | undefined;
  sort: Sort;
}

interface Row extends Found {
  cursor: string;
  state_json: string;
  name: string | null;
  email: string;
  phone: string | null;
}

/** `statusOf`, line for line, at the time that is bound to it. A suspension never starts in the future. */
const STATUS = `(SELECT CASE
  WHEN rejected_at IS NOT NULL THEN 'rejected'
  WHEN now >= ends_at THEN 'expired'
  WHEN starts_at IS NULL THEN 'requested'
  WHEN now < suspended_until THEN 'suspended'
  WHEN cancels_at IS NOT NULL THEN 'canceled'
  WHEN now < starts_at THEN 'planned'
  WHEN now < trial_ends_at THEN 'trial'
  ELSE 'active' END FROM (SELECT ? AS now))`;

const ZONE = "(state_json ->> '$.plan.timezone')";
const LISTED = "(SELECT value FROM json_each(?))";

/** None may be null, as a cursor compares them. A start or an end that is not set counts as the latest. */
const SORT_VALUES: Record<SortKey, string> = {
  createdAt: "created_at",
  updatedAt: "updated_at",
  name: "lower(coalesce(customer_name, ''))",
  planName: "lower(plan_name)",
  startsAt: "coalesce(starts_at, '9999')",
  endsAt: "coalesce(ends_at, '9999')",
  chargedAt: "coalesce(charged_at, '')",
};

const CURSOR = /^(\w{12})_(.*)$/s;

function plainConditionsOf(filters: SubscriptionFilters, nowMs: number): Condition[] {
  const { status, references, plans } = filters;
  const conditions: Condition[] = [];
  if (status === "inactive")
    conditions.push([`${STATUS} NOT IN ${LISTED}`, isoOf(nowMs), JSON.stringify(RUNNING_STATUSES)]);
  else if (status) conditions.push([`${STATUS} = ?`, isoOf(nowMs), status]);
  if (references) conditions.push([`id IN ${LISTED}`, JSON.stringify(references.map(readReference))]);
  if (plans) conditions.push([`plan_slug IN ${LISTED}`, JSON.stringify(plans)]);
  const utm = { source: filters.utmSource, medium: filters.utmMedium, campaign: filters.utmCampaign };
  for (const [name, value] of Object.entries(utm))
    if (value) conditions.push([`state_json ->> '$.utm.${name}' = ?`, value]);
  return conditions;
}

/** SQLite knows no zones, so each date is given as its midnight in every zone that is in use. */
async function dateConditionsOf(db: D1Database, filters: SubscriptionFilters): Promise<Condition[]> {
  const bounds = [
    { test: "starts_at >=", date: filters.startsFrom, daysLater: 0 },
    { test: "starts_at <", date: filters.startsTo, daysLater: 1 },
    { test: "ends_at >=", date: filters.endsFrom, daysLater: 0 },
    { test: "ends_at <", date: filters.endsTo, daysLater: 1 },
  ].flatMap(({ test, date, daysLater }) => (date ? { test, day: dayOfDate(date) + daysLater } : []));
  if (bounds.length === 0) return [];
  const zones = await db.prepare(`SELECT DISTINCT ${ZONE} FROM subscriptions`).raw<[string]>();
  return bounds.map(({ test, day }) => [
    `${test} (SELECT value FROM json_each(?) WHERE key = ${ZONE})`,
    JSON.stringify(Object.fromEntries(zones.map(([zone]) => [zone, isoOf(instantOf(zone, day, 0))]))),
  ]);
}

export const selectionOf = async (db: D1Database, filters: SubscriptionFilters, nowMs: number): Promise<Selection> => ({
  conditions: [...plainConditionsOf(filters, nowMs), ...(await dateConditionsOf(db, filters))],
  query: filters.q ? readQuery(filters.q) : undefined,
  sort: filters.sort,
});

const subscriptionOf = ({ state_json, name, email, phone }: Row): Subscription => ({
  ...JSON.parse(state_json),
  subscriber: name === null ? null : { name, email, phone },
});

/** One page. The cursor names the last row, so paging neither skips nor repeats as subscriptions arrive. */
export async function readSubscriptions(
  db: D1Database,
  selection: Selection,
  { limit, cursor }: { limit: number; cursor?: string | undefined },
): Promise<{ rows: Subscription[]; nextCursor: string | null } | Refusal> {
  const value = SORT_VALUES[selection.sort.replace("-", "") as SortKey];
  const isDescending = selection.sort.startsWith("-");
  const conditions = [...selection.conditions];
  if (cursor) {
    const [, id, last = ""] = CURSOR.exec(cursor) ?? [];
    if (!id) return refuse("invalid_input", "bad_cursor", { field: "cursor" });
    conditions.push([`(${value}, id) ${isDescending ? "<" : ">"} (?, ?)`, last, id]);
  }
  const columns = `id || '_' || ${value} AS cursor, state_json,
    customer_name AS name, customer_email AS email, customer_phone AS phone`;
  const page = { columns, column: value, isDescending, filters: allOf(conditions), limit: limit + 1 };
  const select = (haystack: Haystack): D1PreparedStatement => firstRows(db, page, haystack);
  const order = value === "created_at" ? ({ column: value, isDescending } as const) : null;
  const { query } = selection;
  const results = query
    ? await searchOne<Row>(db, { source: "subscriptions", query, order, limit: page.limit, select })
    : (await select({ source: "subscriptions" }).all<Row>()).results;
  const last = results.length > limit ? results[limit - 1] : undefined;
  return { rows: results.slice(0, limit).map(subscriptionOf), nextCursor: last?.cursor ?? null };
}
