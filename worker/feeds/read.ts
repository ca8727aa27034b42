import type { Booking } from "../../domain/booking/state/booking.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { FEED_LIMITS } from "../../domain/feeds/limits.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

/** What stands in a feed's window. A calendar program drops an entry that a feed no longer has. */
export async function readFeedBookings(db: D1Database, resource: string | null, nowMs: number): Promise<Booking[]> {
  const between = (fromMs: number, toMs: number, order: "ASC" | "DESC", limit: number): D1PreparedStatement =>
    db
      .prepare(
        `SELECT ${BOOKING_COLUMNS} FROM bookings
         WHERE starts_at >= ?1 AND starts_at < ?2 AND status IN ('pending', 'confirmed')
           AND (?3 IS NULL OR state_json ->> '$.place.staff' = ?3
             OR ?3 IN (SELECT value FROM json_each(state_json, '$.place.resources')))
         ORDER BY starts_at ${order}, id ${order} LIMIT ?4`,
      )
      .bind(isoOf(fromMs), isoOf(toMs), resource, limit);
  const { daysBack, daysAhead, pastBookings, comingBookings } = FEED_LIMITS;
  const answers = await db.batch<BookingRow>([
    between(nowMs, nowMs + daysAhead * DAY_MS, "ASC", comingBookings),
    between(nowMs - daysBack * DAY_MS, nowMs, "DESC", pastBookings),
  ]);
  return answers.flatMap(({ results }) => results.map(bookingOf));
}
