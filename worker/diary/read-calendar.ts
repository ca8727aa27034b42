import type { Booking } from "../../domain/booking/state/booking.ts";
import { isOccupying, STATUSES } from "../../domain/booking/state/vocabulary.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf, MINUTE_MS, type Span } from "../../domain/core/time/days.ts";
import { MOST_SIDE_BY_SIDE, type Sitting } from "../../domain/diary/blocks.ts";
import type { GuestsQuery } from "../../domain/diary/routes.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import { MAY_HAVE_ALERT, readAlerts } from "../customers/read-customers.ts";

/** As many as one page can draw. */
const MOST_SITTINGS = 2000;

const IS_OCCUPYING = `status IN ('${STATUSES.filter(isOccupying).join("', '")}') AND stage <> 'draft'`;
const STAFF = "state_json ->> '$.place.staff'";

interface SittingRow extends Pick<Sitting, "serviceId" | "staff" | "bookings" | "seats" | "unconfirmed"> {
  starts_at: string;
  ends_at: string;
  is_class: number;
  resources_json: string;
  guests_json: string;
  /** The references of the bookings that may have an alert. */
  flagged_json: string;
}

const flaggedIn = ({ flagged_json }: SittingRow): string[] => (JSON.parse(flagged_json) as string[]).sort();

function sittingOf(row: SittingRow, alerts: Sitting["alerts"]): Sitting {
  const { starts_at, ends_at, is_class, resources_json, guests_json, flagged_json: _, ...totals } = row;
  const guests: Sitting["guests"] = JSON.parse(guests_json);
  return {
    ...totals,
    fromMs: Date.parse(starts_at),
    toMs: Date.parse(ends_at),
    isClass: is_class === 1,
    resources: JSON.parse(resources_json),
    guests: guests.sort((a, b) => a.reference.localeCompare(b.reference)),
    alerts: new Map(flaggedIn(row).map((reference) => [reference, alerts.get(reference) ?? []])),
  };
}

/** What occupies a span, earliest first. SQL adds it up, so a class of 10,000 is one row. */
export async function readSittings(db: D1Database, span: Span): Promise<{ sittings: Sitting[]; isComplete: boolean }> {
  const { results } = await db
    .prepare(
      `SELECT service_id AS serviceId, starts_at, ends_at, ${STAFF} AS staff,
         max(state_json ->> '$.place.isClass') AS is_class,
         max(state_json ->> '$.place.resources') AS resources_json,
         count(*) AS bookings, sum(attendee_count) AS seats, sum(status <> 'confirmed') AS unconfirmed,
         iif(count(*) > ${MOST_SIDE_BY_SIDE}, '[]', json_group_array(
           json_object('reference', id, 'name', customer_name, 'status', status, 'attendees', attendee_count)
         )) AS guests_json,
         json_group_array(id) FILTER (WHERE ${MAY_HAVE_ALERT}) AS flagged_json
       FROM bookings WHERE starts_at > ? AND starts_at < ? AND ends_at > ? AND ${IS_OCCUPYING}
       GROUP BY starts_at, ends_at, service_id, staff ORDER BY starts_at, ends_at, service_id, staff LIMIT ?`,
    )
    .bind(
      isoOf(span.fromMs - LIMITS.durationMinutes * MINUTE_MS),
      isoOf(span.toMs),
      isoOf(span.fromMs),
      MOST_SITTINGS + 1,
    )
    .all<SittingRow>();
  const rows = results.slice(0, MOST_SITTINGS);
  const found = await readAlerts(db, rows.flatMap(flaggedIn));
  const alerts = new Map(found.map((each) => [each.reference, each.alerts]));
  return { sittings: rows.map((row) => sittingOf(row, alerts)), isComplete: results.length <= MOST_SITTINGS };
}

/** The bookings of one sitting, in the order they were made. */
export async function readGuests(
  db: D1Database,
  serviceId: number,
  { startsAt, endsAt, staff }: GuestsQuery,
): Promise<{ bookings: Booking[]; isComplete: boolean }> {
  const { results } = await db
    .prepare(
      `SELECT ${BOOKING_COLUMNS} FROM bookings
       WHERE service_id = ? AND starts_at = ? AND ends_at = ? AND ${STAFF} IS ? AND ${IS_OCCUPYING}
       ORDER BY created_at, id LIMIT ?`,
    )
    .bind(serviceId, isoOf(startsAt), isoOf(endsAt), staff ?? null, LIMITS.pageSize + 1)
    .all<BookingRow>();
  return { bookings: results.slice(0, LIMITS.pageSize).map(bookingOf), isComplete: results.length <= LIMITS.pageSize };
}
