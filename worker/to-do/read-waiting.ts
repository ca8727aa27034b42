// The bookings that wait for a person. Each query starts from a partial index, and reaches no further back than a month.

import type { Booking } from "../../domain/booking/state/booking.ts";
import { visitStatementOf } from "../../domain/booking/visit/bill.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import { visitKeyOf } from "../../domain/customers/visit-key.ts";
import type { Waiter } from "../../domain/to-do/items.ts";
import type { ToDoKind } from "../../domain/to-do/routes.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import { readVisits } from "../diary/read-visits.ts";

const MOST_OF_A_KIND = 200;

export type Waiting = Exclude<ToDoKind, "stranded"> | "invitation";

/** The second half is what lets SQLite use the partial index. */
const withStatus = (status: string): string => `status = '${status}' AND status <> 'confirmed'`;

const isNotedAfter = (sequence: string): string =>
  `EXISTS (SELECT 1 FROM booking_events AS noted
     WHERE noted.booking_id = bookings.id AND noted.sequence > ${sequence} AND noted.event_type = 'note_added')`;

const HAS_NO_ADDRESS = "customer_name IS NOT NULL AND customer_email IS NULL";

/** `?1` is now, and `?2` a month ago. */
const SOURCES: Record<Waiting, string> = {
  request: `bookings WHERE ${withStatus("pending")} AND state_json ->> 'isInvitation' IS NOT 1`,
  invitation: `bookings WHERE ${withStatus("pending")} AND state_json ->> 'isInvitation' IS 1`,
  offer: `bookings WHERE ${withStatus("held")} AND stage = 'line' AND ${HAS_NO_ADDRESS}`,
  called_off: `bookings WHERE ${withStatus("cancelled")} AND starts_at > ?1 AND stage = 'booked' AND ${HAS_NO_ADDRESS}
    AND EXISTS (SELECT 1 FROM booking_events AS ended
      WHERE ended.booking_id = bookings.id AND ended.event_type = 'cancelled' AND ended.created_at = cancelled_at
        AND ended.payload_json ->> 'isCalledOff' AND NOT ${isNotedAfter("ended.sequence")})`,
  // A later attempt at the same message speaks for it, and a later message that arrived makes it stale.
  mail: `(SELECT DISTINCT parked.booking_id AS parked_id
      FROM notification_logs AS parked INDEXED BY notification_logs_parked
      CROSS JOIN bookings ON bookings.id = parked.booking_id
      WHERE parked.status = 'parked' AND parked.created_at > ?2 AND parked.notification_type GLOB 'booking_*'
        AND ends_at > ?1 AND customer_name IS NOT NULL AND NOT ${isNotedAfter("parked.sequence")}
        AND NOT EXISTS (SELECT 1 FROM notification_logs AS later
          WHERE later.booking_id = parked.booking_id AND later.sequence > parked.sequence
            AND (later.notification_type = parked.notification_type
              OR (later.status = 'sent' AND later.notification_type GLOB 'booking_*'))))
    CROSS JOIN bookings ON id = parked_id`,
  // It leaves out no-shows and fees that are paid exactly. The statement decides about the rest.
  refund: `bookings INDEXED BY bookings_ended_paid
    WHERE status IN ('cancelled', 'rejected', 'expired') AND state_json ->> 'paidMinor' > 0 AND starts_at > ?2
      AND (status <> 'expired' OR state_json ->> 'isExcused' OR state_json ->> 'isUnanswered')
      AND (state_json ->> 'paidMinor' > coalesce(state_json ->> 'feeMinor', 0)
        OR state_json -> 'adjustmentsMinor' IS NOT NULL)`,
};

/** The parts of a visit wait as one. Only its whole bill can tell whether money is owed back. */
function waitersOf(kind: Waiting, found: readonly Booking[], visits: ReadonlyMap<string, Booking[]>): Waiter[] {
  return [...Map.groupBy(found, visitKeyOf)].flatMap(([key, own]): Waiter[] => {
    const parts = (kind === "refund" && visits.get(key)) || own;
    const [first, ...others] = parts;
    return first && (kind !== "refund" || visitStatementOf(parts).balanceMinor < 0) ? [[first, ...others]] : [];
  });
}

/** `isNamed` false leaves out the guests' details, which a count does not need. */
export async function readWaiting(
  db: D1Database,
  kinds: readonly Waiting[],
  isNamed: boolean,
): Promise<{ waiting: Map<Waiting, Waiter[]>; hasAll: boolean }> {
  const nowMs = Date.now();
  const columns = isNamed ? BOOKING_COLUMNS : "state_json, NULL AS name";
  const answers = await db.batch<BookingRow>(
    kinds.map((kind) =>
      db
        .prepare(`SELECT ${columns} FROM ${SOURCES[kind]} ORDER BY starts_at LIMIT ?3`)
        .bind(isoOf(nowMs), isoOf(nowMs - 30 * DAY_MS), MOST_OF_A_KIND),
    ),
  );
  const found = new Map(kinds.map((kind, index) => [kind, answers[index]?.results.map(bookingOf) ?? []]));
  const visits = await readVisits(db, found.get("refund") ?? []);
  return {
    waiting: new Map([...found].map(([kind, bookings]) => [kind, waitersOf(kind, bookings, visits)])),
    hasAll: answers.every(({ results }) => results.length < MOST_OF_A_KIND),
  };
}
