import type { Booking } from "../../domain/booking/state/booking.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

/** The next bookings that a subscription pays for, from the read tables. */
export async function readPaidBookings(db: D1Database, subscription: string, afterMs: number): Promise<Booking[]> {
  const { results } = await db
    .prepare(
      `SELECT ${BOOKING_COLUMNS} FROM bookings
       WHERE subscription_id = ? AND starts_at > ? AND status IN ('held', 'pending', 'confirmed') ORDER BY starts_at LIMIT ?`,
    )
    .bind(subscription, isoOf(afterMs), LIMITS.pageSize)
    .all<BookingRow>();
  return results.map(bookingOf);
}

/** Its bookings in any state, the latest start first. */
export async function readLatestBookings(db: D1Database, subscription: string): Promise<Booking[]> {
  const { results } = await db
    .prepare(`SELECT ${BOOKING_COLUMNS} FROM bookings WHERE subscription_id = ? ORDER BY starts_at DESC LIMIT ?`)
    .bind(subscription, LIMITS.pageSize)
    .all<BookingRow>();
  return results.map(bookingOf);
}
