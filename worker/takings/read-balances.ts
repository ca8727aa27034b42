import type { Catalog } from "../../domain/catalog/catalog.ts";
import { DAY_MS, isoOf, type Span } from "../../domain/core/time/days.ts";
import { visitKeyOf } from "../../domain/customers/visit-key.ts";
import { balanceOf } from "../../domain/takings/balances.ts";
import { TAKINGS_LIMITS } from "../../domain/takings/limits.ts";
import type { Balance } from "../../domain/takings/routes.ts";
import { type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import { readVisits } from "../diary/read-visits.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import { INVOICE_EVENTS, INVOICE_TOTAL } from "./sql.ts";

const amount = (name: string): string => `coalesce(state_json ->> '${name}', 0)`;

/** Leaves out what is plainly settled, so that it uses up none of the limit. The statement decides about the rest. */
const MAY_BE_OPEN = `state_json -> 'price' IS NOT NULL AND CASE
  WHEN status = 'confirmed' AND ${amount("feeFloorMinor")} = 0 THEN ${amount("paidMinor")}
    <> (state_json ->> '$.price.totalMinor') + (SELECT total(value) FROM json_each(state_json, '$.adjustmentsMinor'))
    OR json_array_length(state_json, '$.adjustmentsMinor') > 1
  WHEN status IN ('cancelled', 'rejected') THEN ${amount("paidMinor")} <> ${amount("feeMinor")}
    OR state_json -> 'adjustmentsMinor' IS NOT NULL
  ELSE true END`;

/** A guest may have left their number on another booking only. */
const PHONE = "coalesce(customer_phone, (SELECT phone FROM customers WHERE id = customer_id)) AS phone";

const BOOKINGS = `SELECT state_json, NULL AS personal_json, customer_name AS name, NULL AS email, ${PHONE}, NULL AS note
  FROM bookings INDEXED BY bookings_by_start
  WHERE starts_at >= ?1 AND starts_at < ?2 AND stage = 'booked' AND ${MAY_BE_OPEN}
  ORDER BY starts_at DESC LIMIT ?3`;

const INVOICES = `SELECT subscriptions.id AS reference, payload_json ->> 'number' AS invoice, customer_name AS name, ${PHONE},
    plan_name AS title, NULL AS staffName, event.created_at AS at, 'invoiced' AS standing,
    payload_json ->> 'currency' AS currency, ${INVOICE_TOTAL} AS owedMinor, 0 AS paidMinor, ${INVOICE_TOTAL} AS balanceMinor
  FROM ${INVOICE_EVENTS}
  WHERE event_type = 'invoiced' AND event.created_at >= ?1 AND event.created_at < ?2 AND invoice.value ->> 'paidAtMs' IS NULL
  ORDER BY event.created_at DESC LIMIT ?3`;

/** The bookings that start in a period and the invoices issued in it, where they are not settled. Of too many, the latest. */
export async function readBalances(
  db: D1Database,
  catalog: Catalog,
  period: Span,
  nowMs: number,
): Promise<{ items: Balance[]; isComplete: boolean }> {
  const limit = TAKINGS_LIMITS.balances;
  const read = async <Row>(sql: string): Promise<Row[]> =>
    (
      await db
        .prepare(sql)
        .bind(isoOf(period.fromMs), isoOf(period.toMs), limit + 1)
        .all<Row>()
    ).results;
  // A booking may run on into the next day.
  const reach = { fromMs: period.fromMs, toMs: period.toMs + DAY_MS };
  const [bookings, invoices, withClosures] = await Promise.all([
    read<BookingRow>(BOOKINGS),
    read<Balance>(INVOICES),
    catalogDuring(db, catalog, reach),
  ]);
  const open = bookings.slice(0, limit).map(bookingOf);
  const visits = await readVisits(db, open);
  const balances = [...Map.groupBy(open, visitKeyOf)].flatMap(([key, found]) => {
    const balance = balanceOf(withClosures, visits.get(key) ?? found, nowMs);
    return balance ? { ...balance, phone: found[0]?.contact?.phone ?? null } : [];
  });
  const items = [...balances, ...invoices.slice(0, limit)].sort(
    (a, b) => a.at.localeCompare(b.at) || a.reference.localeCompare(b.reference),
  );
  return { items, isComplete: bookings.length <= limit && invoices.length <= limit };
}
