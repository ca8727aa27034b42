// What belongs to customers, through the index. The cost follows their own bookings.
import type { Booking } from "../../domain/booking/state/booking.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { CUSTOMER_LIMITS } from "../../domain/customers/vocabulary.ts";
import type { Subscription } from "../../domain/plans/evolve.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import { readSubscriptions } from "../plans/read-subscriptions.ts";

const OF_CUSTOMERS = "customer_id IN (SELECT value FROM json_each(?))";

/** The latest made first. */
export async function readCustomerBookings(
  db: D1Database,
  ids: readonly string[],
  limit: number = CUSTOMER_LIMITS.bookings,
): Promise<Booking[]> {
  const query = `SELECT ${BOOKING_COLUMNS} FROM bookings INDEXED BY bookings_by_customer
    WHERE ${OF_CUSTOMERS} AND customer_id IS NOT NULL ORDER BY created_at DESC LIMIT ?`;
  return (await db.prepare(query).bind(JSON.stringify(ids), limit).all<BookingRow>()).results.map(bookingOf);
}

/** The latest made first. */
export async function readCustomerSubscriptions(db: D1Database, ids: readonly string[]): Promise<Subscription[]> {
  const page = await readSubscriptions(
    db,
    { conditions: [[OF_CUSTOMERS, JSON.stringify(ids)]], sort: "-createdAt" },
    { limit: LIMITS.pageSize },
  );
  return "rows" in page ? page.rows : [];
}
