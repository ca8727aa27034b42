import type { Booking } from "../../../domain/booking/state/booking.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../read-bookings.ts";

interface Line {
  serviceId: number;
  date: string;
  waiters: number;
}

/** Where guests wait, and who has been offered a place. `status <> 'confirmed'` lets SQLite use the partial index. */
export async function readWaitlists(
  db: D1Database,
): Promise<{ lines: Line[]; offers: Booking[]; isComplete: boolean }> {
  const firstOf = async <Row>(sql: string): Promise<Row[]> =>
    (await db.prepare(`${sql} LIMIT ${LIMITS.pageSize + 1}`).all<Row>()).results;
  const [lines, offers] = await Promise.all([
    firstOf<Line>(
      `SELECT service_id AS serviceId, local_date AS date, count(*) AS waiters FROM bookings
       WHERE status = 'waitlisted' AND status <> 'confirmed' GROUP BY 2, 1 ORDER BY 2, 1`,
    ),
    firstOf<BookingRow>(
      `SELECT ${BOOKING_COLUMNS} FROM bookings
       WHERE status = 'held' AND status <> 'confirmed' AND stage = 'line' ORDER BY state_json ->> '$.expiresAtMs', id`,
    ),
  ]);
  return {
    lines: lines.slice(0, LIMITS.pageSize),
    offers: offers.slice(0, LIMITS.pageSize).map(bookingOf),
    isComplete: Math.max(lines.length, offers.length) <= LIMITS.pageSize,
  };
}
