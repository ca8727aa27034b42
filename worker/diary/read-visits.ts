import type { Booking } from "../../domain/booking/state/booking.ts";
import { viewBooking } from "../../domain/booking/views/booking.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { homeOf, homePrefix } from "../../domain/core/reference.ts";
import { guestOf } from "../../domain/diary/guest.ts";
import type { CalendarView, Lane } from "../../domain/diary/routes.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

/** A visit's parts share a home, and so the start of their references. That keeps the search to one day's bookings. */
const PARTS = `SELECT ${BOOKING_COLUMNS} FROM json_each(?1) AS home CROSS JOIN bookings
  ON bookings.id > home.value AND bookings.id < home.value || '~'
  WHERE state_json ->> '$.visit.id' IN (SELECT value FROM json_each(?2)) ORDER BY starts_at`;

/** Every part of these bookings' visits, whatever its status or day: by the visit's id, the earliest first. */
export async function readVisits(
  db: D1Database,
  bookings: readonly { visit?: Booking["visit"] | null }[],
): Promise<Map<string, Booking[]>> {
  const ids = [...new Set(bookings.flatMap(({ visit }) => visit?.id ?? []))];
  if (ids.length === 0) return new Map();
  const homes = [...new Set(ids.map((id) => homePrefix(homeOf(id))))];
  const { results } = await db.prepare(PARTS).bind(JSON.stringify(homes), JSON.stringify(ids)).all<BookingRow>();
  return Map.groupBy(results.map(bookingOf), ({ visit }) => visit?.id ?? "");
}

export async function readUndrawnParts(
  db: D1Database,
  catalog: Catalog,
  lanes: readonly Lane[],
): Promise<CalendarView["undrawnParts"]> {
  const guests = lanes
    .flatMap(({ days }) => days.flatMap(({ blocks, noShows }) => [...blocks, ...noShows]))
    .flatMap(({ guest }) => (guest?.visit ? guest : []));
  const drawn = new Set(guests.map(({ reference }) => reference));
  return [...(await readVisits(db, guests)).values()]
    .flat()
    .filter(({ reference }) => !drawn.has(reference))
    .map((part) => {
      const { reference, visit, account } = guestOf(viewBooking(catalog, part));
      return { reference, visit, account };
    });
}
