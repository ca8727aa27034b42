import type { Service } from "../../domain/catalog/service.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf, MINUTE_MS, type Span } from "../../domain/core/time/days.ts";
import type { Counted, Records } from "../../domain/insights/report.ts";
import { PERSON_COLUMNS, partOf } from "../takings/sql.ts";

/** A year of more than a hundred different times and people a day. */
const MOST_TIMES = 40_000;

const narrowedTo = (service: Service | undefined): string => (service ? `service_id = ${service.id} AND` : "");

/**
 * The places that bookings take in a period, earliest first. A class of 10,000 is a few rows. With a service that needs
 * a person or room, other services' bookings matter too.
 */
export async function readTaken(
  db: D1Database,
  service: Service | undefined,
  { fromMs, toMs }: Span,
): Promise<Pick<Records, "taken" | "isComplete">> {
  const standsAlone = service?.staff.length === 0 && service.resources.length === 0;
  const rows = await db
    .prepare(
      `SELECT service_id, state_json -> 'place' AS place, count(*)
       FROM bookings
       WHERE ${narrowedTo(standsAlone ? service : undefined)} starts_at > ? AND starts_at < ? AND ends_at > ?
         AND stage = 'booked' AND status IN ('pending', 'confirmed')
       GROUP BY starts_at, service_id, place ORDER BY starts_at, service_id, place LIMIT ?`,
    )
    .bind(isoOf(fromMs - LIMITS.durationMinutes * MINUTE_MS), isoOf(toMs), isoOf(fromMs), MOST_TIMES + 1)
    .raw<[number, string, number]>();
  const taken = rows
    .slice(0, MOST_TIMES)
    .map(([serviceId, place, bookings]) => ({ serviceId, place: JSON.parse(place), bookings }));
  return { taken, isComplete: rows.length <= MOST_TIMES };
}

/** Only its first event tells that a booking began on the waitlist. One that staff took back as a slip never was. */
export async function readCounts(
  db: D1Database,
  service: Service | undefined,
  period: Span,
  cutsMs: readonly number[],
): Promise<Counted[]> {
  const { results } = await db
    .prepare(
      `SELECT ${partOf("starts_at", "?3")} AS part, service_id AS serviceId, ${PERSON_COLUMNS},
         sum(stage = 'booked' AND status <> 'rejected') AS bookings,
         sum(stage = 'booked' AND status = 'cancelled') AS cancelled,
         sum(stage = 'booked' AND status = 'expired'
           AND coalesce(state_json ->> '$.isUnanswered', state_json ->> '$.isExcused') IS NULL) AS noShows,
         sum(payload_json ->> '$.status' IS 'waitlisted') AS waited,
         sum(payload_json ->> '$.status' IS 'waitlisted' AND stage = 'booked' AND status <> 'rejected') AS placed
       FROM bookings LEFT JOIN booking_events ON booking_id = bookings.id AND sequence = 1
       WHERE ${narrowedTo(service)} starts_at >= ?1 AND starts_at < ?2 AND stage <> 'draft' AND state_json ->> 'isUndone' IS NOT 1
       GROUP BY part, service_id, staff, generation`,
    )
    .bind(isoOf(period.fromMs), isoOf(period.toMs), JSON.stringify(cutsMs.map(isoOf)))
    .all<Counted>();
  return results;
}
