import type { Booking } from "../../domain/booking/state/booking.ts";
import { homeOf, homePrefix } from "../../domain/core/reference.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

/** A visit's parts share a home, and so the start of their references. That keeps the search to one day's bookings. */
const PARTS = `SELECT ${BOOKING_COLUMNS} FROM json_each(?1) AS home CROSS JOIN bookings
  ON bookings.id > home.value AND bookings.id < home.value || '~'
  WHERE state_json ->> '$.visit.id' IN (SELECT value FROM json_each(?2)) ORDER BY starts_at`;

/** Every part of these bookings' visits, whatever its status or day: by the visit's id, the earliest first. */
export async function readVisits(
  db: D1Database,
  bookings: readonly Pick<Booking, "visit">[],
): Promise<Map<string, Booking[]>> {
  const ids = [...new Set(bookings.flatMap(({ visit }) => visit?.id ?? []))];
  if (ids.length === 0) return new Map();
  const homes = [...new Set(ids.map((id) => homePrefix(homeOf(id))))];
  const { results } = await db.prepare(PARTS).bind(JSON.stringify(homes), JSON.stringify(ids)).all<BookingRow>();
  return Map.groupBy(results.map(bookingOf), ({ visit }) => visit?.id ?? "");
}
