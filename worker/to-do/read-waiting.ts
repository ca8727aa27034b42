// The bookings that wait for a person. Each query starts from a partial index, and reaches no further back than a month.
import { statementOf } from "../../domain/booking/pricing/statement.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";
import type { ToDoKind } from "../../domain/to-do/routes.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";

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

type Row = Pick<BookingRow, "state_json">;

const isWaiting = (kind: Waiting, { state_json }: Row): boolean =>
  kind !== "refund" || statementOf(JSON.parse(state_json)).balanceMinor < 0;

async function readEach<Read extends Row>(
  db: D1Database,
  columns: string,
  kinds: readonly Waiting[],
): Promise<{ rows: Map<Waiting, Read[]>; isComplete: boolean }> {
  const nowMs = Date.now();
  const answers = await db.batch<Read>(
    kinds.map((kind) =>
      db
        .prepare(`SELECT ${columns} FROM ${SOURCES[kind]} ORDER BY starts_at LIMIT ?3`)
        .bind(isoOf(nowMs), isoOf(nowMs - 30 * DAY_MS), MOST_OF_A_KIND),
    ),
  );
  return {
    rows: new Map(
      kinds.map((kind, index) => [kind, answers[index]?.results.filter((row) => isWaiting(kind, row)) ?? []]),
    ),
    isComplete: answers.every(({ results }) => results.length < MOST_OF_A_KIND),
  };
}

export async function readWaiting(
  db: D1Database,
  kinds: readonly Waiting[],
): Promise<{ waiting: Map<Waiting, Booking[]>; hasAll: boolean }> {
  const { rows, isComplete } = await readEach<BookingRow>(db, BOOKING_COLUMNS, kinds);
  return { waiting: new Map([...rows].map(([kind, each]) => [kind, each.map(bookingOf)])), hasAll: isComplete };
}

/** The references alone, once for each kind that lists them. */
export async function readWaitingReferences(db: D1Database, kinds: readonly Waiting[]): Promise<string[]> {
  const { rows } = await readEach<Row & { id: string }>(db, "id, state_json", kinds);
  return [...rows.values()].flat().map(({ id }) => id);
}
