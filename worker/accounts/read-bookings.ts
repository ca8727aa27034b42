// An index on the address would add a written row to every booking, so a bounded stretch of the calendar is searched.
import { LISTED_BOOKINGS, mailboxOf, SEARCHED_BOOKINGS } from "../../domain/accounts/rules.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { flatten } from "../../domain/search/spelling.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

const sideOfNow = (comparison: string, direction: string): string =>
  `SELECT ${BOOKING_COLUMNS} FROM bookings WHERE stage <> 'draft' AND id IN (
     SELECT id FROM (
       SELECT id, search_text FROM bookings WHERE starts_at ${comparison} ?
       ORDER BY starts_at ${direction} LIMIT ${SEARCHED_BOOKINGS}
     ) WHERE instr(search_text, ?)
   ) ORDER BY starts_at ${direction} LIMIT ${LISTED_BOOKINGS}`;

/** The bookings that now carry this address, in the order of their start. */
export async function readBookingsOf(db: D1Database, mailbox: string): Promise<Booking[]> {
  // The address is one line of the search text. That ignores accents too, so it only narrows.
  const line = `\n${flatten(mailbox)}\n`;
  const now = isoOf(Date.now());
  const sides = await db.batch<BookingRow>(
    [sideOfNow("<", "DESC"), sideOfNow(">=", "ASC")].map((sql) => db.prepare(sql).bind(now, line)),
  );
  return sides
    .flatMap(({ results }) => results)
    .filter(({ email }) => email !== null && mailboxOf(email) === mailbox)
    .map(bookingOf)
    .sort((a, b) => a.place.startsAtMs - b.place.startsAtMs);
}

/** The one that was made last. */
export const latestBookingOf = async (db: D1Database, mailbox: string): Promise<Booking | undefined> =>
  (await readBookingsOf(db, mailbox)).sort((a, b) => a.createdAtMs - b.createdAtMs).at(-1);
