// The shared count of who has booked what. It is in D1, since it spans days, services, isolates and restarts.

import { isLive, STATUSES } from "../../domain/booking/state/vocabulary.ts";
import { DAY_MS, dayOfDate, HOUR_MS, MINUTE_MS } from "../../domain/core/time/days.ts";
import { mondayOf, type Use } from "../../domain/fair-use/use.ts";

export interface Entry extends Use {
  /** A keyed hash of an address or a client. */
  taker: string;
  /** The booking's reference or, until there is one, a name for the request. */
  id: string;
  revision: number;
  lapsesAtMs: number | null;
  /** It takes so much of its week that its taker is watched from now on. Not stored. */
  isLarge?: boolean;
}

export interface Counted {
  live: Entry[];
  /** Those that were cancelled, moved away or abandoned, or have begun. */
  spent: Entry[];
}

/** The booking's own columns are null where the read tables have yet to catch up with the entry. */
interface Row extends Omit<Entry, "isWaiting"> {
  isWaiting: number;
  status: string | null;
  stage: string | null;
  startsAt: string | null;
  endsAt: string | null;
  date: string | null;
}

const MOST_WATCHED = 10_000;
const LIVE_STATUSES: string[] = STATUSES.filter(isLive);
const GIVEN_WEEKS = "(week, taker) IN (SELECT value ->> 'week', value ->> 'taker' FROM json_each(?1))";

const reading = (db: D1Database, near: readonly Entry[]): D1PreparedStatement =>
  db
    .prepare(
      `SELECT week, taker, entry.id, coalesce(bookings.service_id, entry.service_id) AS serviceId,
         starts_at_ms AS startsAtMs, is_waiting AS isWaiting, entry.revision, lapses_at_ms AS lapsesAtMs, status, stage, starts_at AS startsAt, ends_at AS endsAt,
         local_date AS date, duration_minutes AS durationMinutes, coalesce(attendee_count, attendees) AS attendees
       FROM fair_use_entries AS entry LEFT JOIN bookings ON bookings.id = entry.id AND bookings.revision >= entry.revision
       WHERE ${GIVEN_WEEKS}`,
    )
    .bind(JSON.stringify(near));

const writing = (db: D1Database, entries: readonly Entry[]): D1PreparedStatement =>
  db
    .prepare(
      `INSERT OR REPLACE INTO fair_use_entries
       SELECT value ->> 'week', value ->> 'taker', value ->> 'id', value ->> 'serviceId', value ->> 'startsAtMs',
         value ->> 'durationMinutes', value ->> 'attendees', value ->> 'isWaiting', value ->> 'revision',
         value ->> 'lapsesAtMs' FROM json_each(?)`,
    )
    .bind(JSON.stringify(entries));

function countedOf(rows: readonly Row[], nowMs: number): Counted {
  const counted: Counted = { live: [], spent: [] };
  for (const { status, stage, startsAt, endsAt, date, ...row } of rows) {
    const startsAtMs = startsAt === null ? row.startsAtMs : Date.parse(startsAt);
    const durationMinutes = endsAt === null ? row.durationMinutes : (Date.parse(endsAt) - startsAtMs) / MINUTE_MS;
    const isInWeek = date === null || mondayOf(dayOfDate(date)) === row.week;
    const isOn = status === null || LIVE_STATUSES.includes(status);
    const isCurrent = Math.min(startsAtMs, row.lapsesAtMs ?? startsAtMs) > nowMs;
    const isWaiting = stage === null ? row.isWaiting === 1 : stage === "line";
    counted[isOn && isInWeek && isCurrent ? "live" : "spent"].push({ ...row, startsAtMs, durationMinutes, isWaiting });
  }
  return counted;
}

/** What the takers of these entries have in the same weeks. */
export async function readEntries(db: D1Database, near: readonly Entry[]): Promise<Counted> {
  return countedOf((await reading(db, near).all<Row>()).results, Date.now());
}

/** Enters them and reads their weeks in one transaction, so that of two racing requests the later sees the earlier. */
export async function reserveEntries(db: D1Database, entries: readonly Entry[]): Promise<Counted> {
  const [, read] = await db.batch<Row>([writing(db, entries), reading(db, entries)]);
  return countedOf(read?.results ?? [], Date.now());
}

let purgedAtMs = 0;

/** Nothing, unless this isolate has not done it for an hour. The margin is for the zones in which Sunday still runs. */
function purging(db: D1Database, nowMs: number): D1PreparedStatement[] {
  if (Math.abs(nowMs - purgedAtMs) < HOUR_MS) return [];
  purgedAtMs = nowMs;
  const week = mondayOf(Math.floor(nowMs / DAY_MS) - 1);
  return [
    db.prepare("DELETE FROM fair_use_entries WHERE week < ?").bind(week),
    db.prepare("DELETE FROM fair_use_watched WHERE last_week < ?").bind(week),
  ];
}

/** A taker who adds a large entry, or now has more than `watchAbove` in its week, is watched until that week is over. */
export async function saveEntries(
  db: D1Database,
  { added, dropped = [] }: { added: readonly Entry[]; dropped?: readonly Entry[] },
  watchAbove: number,
): Promise<void> {
  await db.batch([
    db
      .prepare(
        `DELETE FROM fair_use_entries WHERE (week, taker, id, revision) IN (
           SELECT value ->> 'week', value ->> 'taker', value ->> 'id', value ->> 'revision' FROM json_each(?))`,
      )
      .bind(JSON.stringify(dropped)),
    writing(db, added),
    db
      .prepare(
        `INSERT INTO fair_use_watched
         SELECT taker, week FROM fair_use_entries WHERE ${GIVEN_WEEKS} GROUP BY week, taker HAVING count(*) > ?2
         UNION ALL SELECT value ->> 'taker', value ->> 'week' FROM json_each(?1) WHERE value ->> 'isLarge'
         ON CONFLICT DO UPDATE SET last_week = excluded.last_week WHERE excluded.last_week > last_week`,
      )
      .bind(JSON.stringify(added), watchAbove),
    ...purging(db, Date.now()),
  ]);
}

export async function readWatched(db: D1Database): Promise<Set<string>> {
  const query = db.prepare("SELECT taker FROM fair_use_watched ORDER BY last_week DESC LIMIT ?").bind(MOST_WATCHED);
  return new Set((await query.raw<[string]>()).flat());
}

/** Who made these bookings, as address and as client. */
export async function forgetTakers(db: D1Database, references: readonly string[]): Promise<void> {
  if (references.length === 0) return;
  // Both read the whole table, which holds only coming weeks. An index would cost every booking two more writes.
  await db.batch([
    db
      .prepare("DELETE FROM fair_use_entries WHERE id IN (SELECT value FROM json_each(?))")
      .bind(JSON.stringify(references)),
    db.prepare("DELETE FROM fair_use_watched WHERE taker NOT IN (SELECT taker FROM fair_use_entries)"),
  ]);
}
