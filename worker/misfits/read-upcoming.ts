import type { Booking } from "../../domain/booking/state/booking.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

/** As many as one request can read and check. */
const MOST = 5000;

/** The earliest bookings of these services that occupy a place after an instant. */
export async function readUpcoming(
  db: D1Database,
  serviceIds: readonly number[],
  afterMs: number,
): Promise<{ bookings: Booking[]; isComplete: boolean }> {
  const { results } = await db
    .prepare(
      `SELECT ${BOOKING_COLUMNS} FROM bookings
       WHERE starts_at > ? AND ends_at > ? AND status IN ('pending', 'confirmed')
         AND service_id IN (SELECT value FROM json_each(?))
       ORDER BY starts_at LIMIT ?`,
    )
    .bind(isoOf(afterMs - DAY_MS), isoOf(afterMs), JSON.stringify(serviceIds), MOST + 1)
    .all<BookingRow>();
  return { bookings: results.slice(0, MOST).map(bookingOf), isComplete: results.length <= MOST };
}
