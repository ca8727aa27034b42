import type { Catalog } from "../../domain/catalog/catalog.ts";
import { isoOf, type Span } from "../../domain/core/time/days.ts";
import { TAKINGS_LIMITS } from "../../domain/takings/limits.ts";
import type { Entry } from "../../domain/takings/routes.ts";
import { nameOfPerson, type Person, type Taking } from "../../domain/takings/sums.ts";
import { INVOICE_EVENTS, INVOICE_TOTAL, PERSON_COLUMNS, partOf } from "./sql.ts";

const IS_VOIDED = `EXISTS (SELECT 1 FROM booking_events AS later
  WHERE later.booking_id = event.booking_id AND later.sequence > event.sequence AND later.event_type = 'payment_voided'
    AND event.sequence BETWEEN later.payload_json ->> '$.undo.from' AND later.payload_json ->> '$.undo.to')`;

/** Each payment and refund from ?1 until ?2. The cross joins make SQLite start from the events' indexes. */
const MOVEMENTS = `
  SELECT event.created_at AS at, event.sequence, bookings.id AS reference, NULL AS invoice, customer_name AS name,
    service_id AS serviceId, NULL AS planName, ${PERSON_COLUMNS}, actor_name AS takenBy,
    CASE WHEN event_type = 'refunded' THEN 'refund' WHEN ${IS_VOIDED} THEN 'voided' ELSE 'payment' END AS kind,
    payload_json ->> 'currency' AS currency, payload_json ->> 'method' AS method,
    payload_json ->> 'amountMinor' AS amountMinor, coalesce(payload_json ->> 'tipMinor', 0) AS tipMinor
  FROM booking_events AS event INDEXED BY booking_events_by_payment CROSS JOIN bookings ON bookings.id = event.booking_id
  WHERE event_type IN ('paid', 'refunded') AND event.created_at >= ?1 AND event.created_at < ?2
  UNION ALL
  SELECT event.created_at, event.sequence, subscriptions.id, payload_json ->> 'number', customer_name,
    NULL, plan_name, NULL, 0, actor_name,
    'payment', invoice.value ->> 'currency', payload_json ->> 'method', ${INVOICE_TOTAL}, 0
  FROM ${INVOICE_EVENTS}
  WHERE event_type = 'invoice_paid' AND event.created_at >= ?1 AND event.created_at < ?2`;

/** What changed hands in a period. `cutsMs` divide it into parts. */
export async function readTakings(db: D1Database, period: Span, cutsMs: readonly number[] = []): Promise<Taking[]> {
  const { results } = await db
    .prepare(
      `SELECT ${partOf("at", "?3")} AS part, serviceId, staff, generation, currency, method,
         sum(iif(kind = 'refund', 0, amountMinor)) AS paidMinor,
         sum(iif(kind = 'refund', amountMinor, 0)) AS refundedMinor,
         sum(iif(kind = 'refund', -tipMinor, tipMinor)) AS tipsMinor
       FROM (${MOVEMENTS}) WHERE kind <> 'voided'
       GROUP BY part, serviceId, staff, generation, currency, method`,
    )
    .bind(isoOf(period.fromMs), isoOf(period.toMs), JSON.stringify(cutsMs.map(isoOf)))
    .all<Taking>();
  return results;
}

type EntryRow = Omit<Entry, "title" | "staffName"> &
  Person & { sequence: number; serviceId: number | null; planName: string | null };

export async function readEntries(
  db: D1Database,
  catalog: Catalog,
  day: Span,
): Promise<{ items: Entry[]; isComplete: boolean }> {
  const { results } = await db
    .prepare(`SELECT * FROM (${MOVEMENTS}) ORDER BY at, reference, sequence LIMIT ?3`)
    .bind(isoOf(day.fromMs), isoOf(day.toMs), TAKINGS_LIMITS.entries + 1)
    .all<EntryRow>();
  const items = results
    .slice(0, TAKINGS_LIMITS.entries)
    .map(({ sequence: _, serviceId, planName, staff, generation, ...row }) => {
      const sign = row.kind === "refund" ? -1 : 1;
      return {
        ...row,
        title: planName ?? catalog.servicesById.get(serviceId ?? 0)?.name ?? "",
        staffName: nameOfPerson(catalog, { staff, generation }),
        amountMinor: sign * row.amountMinor,
        tipMinor: sign * row.tipMinor,
      };
    });
  return { items, isComplete: results.length === items.length };
}
