import type { Service } from "../../domain/catalog/service.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf, MINUTE_MS, type Span } from "../../domain/core/time/days.ts";
import type { Taken } from "../../domain/insights/heat.ts";
import type { DayCounts } from "../../domain/insights/intervals.ts";

/** A year of more than fifty different times a day. */
const MOST_TIMES = 20_000;

/** The places that bookings take in a period, earliest first. A class of 10,000 is one row. */
export async function readTaken(
  db: D1Database,
  service: Service,
  { fromMs, toMs }: Span,
): Promise<{ taken: Taken[]; isComplete: boolean }> {
  const { results } = await db
    .prepare(
      `SELECT starts_at, ends_at, ${service.capacityUnit === "seats" ? "sum(attendee_count)" : "count(*)"} AS places
       FROM bookings
       WHERE service_id = ? AND starts_at > ? AND starts_at < ? AND ends_at > ?
         AND stage = 'booked' AND status IN ('pending', 'confirmed')
       GROUP BY starts_at, ends_at ORDER BY starts_at, ends_at LIMIT ?`,
    )
    .bind(service.id, isoOf(fromMs - LIMITS.durationMinutes * MINUTE_MS), isoOf(toMs), isoOf(fromMs), MOST_TIMES + 1)
    .all<{ starts_at: string; ends_at: string; places: number }>();
  const taken = results
    .slice(0, MOST_TIMES)
    .map(({ starts_at, ends_at, places }) => ({ fromMs: Date.parse(starts_at), toMs: Date.parse(ends_at), places }));
  return { taken, isComplete: results.length <= MOST_TIMES };
}

/** One row for each date with a booking or a waiter. Only its first event tells that a booking began on the waitlist. */
export async function readDayCounts(db: D1Database, service: Service, period: Span): Promise<DayCounts[]> {
  const { results } = await db
    .prepare(
      `SELECT local_date AS date,
         sum(stage = 'booked' AND status <> 'rejected') AS bookings,
         sum(stage = 'booked' AND status = 'cancelled') AS cancelled,
         sum(stage = 'booked' AND status = 'expired'
           AND coalesce(state_json ->> '$.isUnanswered', state_json ->> '$.isExcused') IS NULL) AS noShows,
         sum(payload_json ->> '$.status' IS 'waitlisted') AS waited,
         sum(payload_json ->> '$.status' IS 'waitlisted' AND stage = 'booked' AND status <> 'rejected') AS placed
       FROM bookings LEFT JOIN booking_events ON booking_id = bookings.id AND sequence = 1
       WHERE service_id = ? AND starts_at >= ? AND starts_at < ? AND stage <> 'draft'
       GROUP BY local_date`,
    )
    .bind(service.id, isoOf(period.fromMs), isoOf(period.toMs))
    .all<DayCounts>();
  return results;
}
