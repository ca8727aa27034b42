import type { Booking } from "../../domain/booking/state/booking.ts";
import { isOccupying, STATUSES } from "../../domain/booking/state/vocabulary.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isoOf, MINUTE_MS, type Span } from "../../domain/core/time/days.ts";
import { MOST_SIDE_BY_SIDE } from "../../domain/diary/blocks.ts";
import type { GuestsQuery } from "../../domain/diary/routes.ts";
import {
  desertedClasses,
  type HeldTime,
  noShowSittings,
  type Sitting,
  sittingsOf,
  withMisfits,
} from "../../domain/diary/sittings.ts";
import { BOOKING_COLUMNS, type BookingRow, bookingOf } from "../booking/read-bookings.ts";
import { MAY_HAVE_ALERT, readAlerts } from "../customers/read-customers.ts";
import { readDayAsOf } from "../day-replay/read-day.ts";
import type { Env } from "../platform/env.ts";

/** As many as one page can draw. */
const MOST_SITTINGS = 2000;
/** A larger class is only added up. */
const MOST_MEMBERS = 100;

const IS_OCCUPYING = `status IN ('${STATUSES.filter(isOccupying).join("', '")}') AND stage <> 'draft'`;
const IS_NO_SHOW = `status = 'expired' AND stage = 'booked'
  AND state_json ->> '$.isUnanswered' IS NOT 1 AND state_json ->> '$.isExcused' IS NOT 1`;
const STAFF = "state_json ->> '$.place.staff'";
const IN_SPAN = "starts_at > ?1 AND starts_at < ?2 AND ends_at > ?3";
const SITTING = `starts_at, ends_at, service_id, ${STAFF}`;
const SITTING_KEY = `json_array(${SITTING})`;

const TOTALS = `SELECT ${SITTING_KEY} AS sitting, service_id AS serviceId, starts_at, ends_at, ${STAFF} AS staff,
    max(state_json ->> '$.place.isClass') AS is_class,
    max(state_json ->> '$.place.resources') AS resources_json,
    count(*) AS bookings, sum(attendee_count) AS seats, sum(status <> 'confirmed') AS unconfirmed,
    json_group_array(id) FILTER (WHERE ${MAY_HAVE_ALERT}) AS flagged_json
  FROM bookings WHERE ${IN_SPAN} AND ${IS_OCCUPYING}
  GROUP BY ${SITTING} ORDER BY ${SITTING} LIMIT ${MOST_SITTINGS + 1}`;

/** Those that are drawn one by one come first, so that the limit can only cost a class its marks. */
const MEMBERS = `SELECT ${SITTING_KEY} AS sitting, ${BOOKING_COLUMNS}
  FROM (SELECT id AS member, count(*) OVER (PARTITION BY ${SITTING}) AS size
    FROM bookings WHERE ${IN_SPAN} AND ${IS_OCCUPYING}) CROSS JOIN bookings ON id = member
  WHERE size <= ${MOST_MEMBERS}
  ORDER BY size > ${MOST_SIDE_BY_SIDE}, ${SITTING} LIMIT ${MOST_SITTINGS * MOST_SIDE_BY_SIDE}`;

const NO_SHOWS = `SELECT ${BOOKING_COLUMNS} FROM bookings
  WHERE ${IN_SPAN} AND ${IS_NO_SHOW} AND state_json ->> '$.place.isClass' IS NOT 1
  ORDER BY starts_at LIMIT ${MOST_SITTINGS}`;

const LINES = `SELECT service_id || starts_at AS line, count(*) AS waiting FROM bookings
  WHERE ${IN_SPAN} AND status = 'waitlisted' GROUP BY starts_at, service_id`;

const timesOf = (condition: string): string => `SELECT service_id AS serviceId, starts_at, ends_at, ${STAFF} AS staff,
    sum(attendee_count) AS seats, max(state_json ->> '$.place.isClass') AS is_class,
    max(state_json ->> '$.place.resources') AS resources_json
  FROM bookings WHERE ${IN_SPAN} AND ${condition} GROUP BY ${SITTING} ORDER BY ${SITTING} LIMIT ${MOST_SITTINGS}`;

const HOLDS = timesOf("status = 'held' AND stage = 'draft'");
const MISSED_CLASSES = timesOf(`${IS_NO_SHOW} AND state_json ->> '$.place.isClass' IS 1`);

interface TotalsRow extends Pick<Sitting, "serviceId" | "staff" | "bookings" | "seats" | "unconfirmed"> {
  sitting: string;
  starts_at: string;
  ends_at: string;
  is_class: number;
  resources_json: string;
  /** The references of the bookings that may have an alert. */
  flagged_json: string;
}

type TimesRow = Omit<TotalsRow, "sitting" | "bookings" | "unconfirmed" | "flagged_json">;

type Rows = [
  TotalsRow[],
  (BookingRow & { sitting: string })[],
  BookingRow[],
  { line: string; waiting: number }[],
  TimesRow[],
  TimesRow[],
];

interface Sittings {
  sittings: Sitting[];
  holds: HeldTime[];
  isComplete: boolean;
}

const heldTimeOf = (row: TimesRow): HeldTime => ({
  serviceId: row.serviceId,
  staff: row.staff,
  seats: row.seats,
  fromMs: Date.parse(row.starts_at),
  toMs: Date.parse(row.ends_at),
  isClass: row.is_class === 1,
  resources: JSON.parse(row.resources_json),
});

const flaggedIn = ({ flagged_json }: TotalsRow): string[] => (JSON.parse(flagged_json) as string[]).sort();

const alertsOf = async (db: D1Database, references: string[]): Promise<Sitting["alerts"]> =>
  new Map((await readAlerts(db, references)).map(({ reference, alerts }) => [reference, alerts]));

/** What lies in a span, earliest first. SQL adds it up, so a class of 10,000 is one row. */
export async function readSittings(db: D1Database, catalog: Catalog, span: Span, nowMs: number): Promise<Sittings> {
  const bounds = [span.fromMs - LIMITS.durationMinutes * MINUTE_MS, span.toMs, span.fromMs].map(isoOf);
  const answers = await db.batch(
    [TOTALS, MEMBERS, NO_SHOWS, LINES, HOLDS, MISSED_CLASSES].map((sql) => db.prepare(sql).bind(...bounds)),
  );
  const [totals, memberRows, missed, lineRows, holds, missedClasses] = answers.map(({ results }) => results) as Rows;
  const rows = totals.slice(0, MOST_SITTINGS);
  const alerts = await alertsOf(db, rows.flatMap(flaggedIn));
  const lines = new Map(lineRows.map(({ line, waiting }) => [line, waiting]));
  const members = new Map(rows.map(({ sitting }): [string, Booking[]] => [sitting, []]));
  for (const row of memberRows) members.get(row.sitting)?.push(bookingOf(row));

  const sittings = rows.map((row): Sitting => {
    const { sitting, starts_at, bookings, unconfirmed } = row;
    return {
      ...heldTimeOf(row),
      bookings,
      unconfirmed,
      members: members.get(sitting) ?? [],
      waiting: lines.get(row.serviceId + starts_at) ?? 0,
      alerts: new Map(flaggedIn(row).map((reference) => [reference, alerts.get(reference) ?? []])),
    };
  });
  return {
    sittings: [
      ...withMisfits(catalog, sittings, nowMs),
      ...noShowSittings(catalog, missed.map(bookingOf)),
      ...desertedClasses(missedClasses.map(heldTimeOf), sittings),
    ],
    holds: holds.map(heldTimeOf),
    isComplete: totals.length <= MOST_SITTINGS,
  };
}

/** The catalog has no history, so nothing in the past is marked as stranded. */
export async function readSittingsAsOf(env: Env, catalog: Catalog, span: Span, asOfMs: number): Promise<Sittings> {
  const { bookings, handedOn, isComplete } = await readDayAsOf(env, span, asOfMs);
  // Alerts are those of a booking's present customer, and say nothing of whoever had it before.
  const named = bookings
    .filter(({ contact, reference }) => contact !== null && !handedOn.has(reference))
    .map(({ reference }) => reference);
  return { sittings: sittingsOf(catalog, bookings, await alertsOf(env.DB, named)), holds: [], isComplete };
}

/** The bookings of one sitting, in the order they were made. A waiter has no person yet. */
export async function readGuests(
  db: D1Database,
  serviceId: number,
  { startsAt, endsAt, staff, list }: GuestsQuery,
): Promise<{ bookings: Booking[]; isComplete: boolean }> {
  const inSitting = `ends_at = ?3 AND ${STAFF} IS ?4`;
  const listed =
    list === "roll"
      ? `(${inSitting} AND (${IS_OCCUPYING} OR ${IS_NO_SHOW}) OR status = 'waitlisted')`
      : `${inSitting} AND ${IS_OCCUPYING}`;
  const { results } = await db
    .prepare(
      `SELECT ${BOOKING_COLUMNS} FROM bookings WHERE service_id = ?1 AND starts_at = ?2 AND ${listed}
       ORDER BY created_at, id LIMIT ?5`,
    )
    .bind(serviceId, isoOf(startsAt), isoOf(endsAt), staff ?? null, LIMITS.pageSize + 1)
    .all<BookingRow>();
  return { bookings: results.slice(0, LIMITS.pageSize).map(bookingOf), isComplete: results.length <= LIMITS.pageSize };
}
