// One home's bookings against the read tables, while bookings go on.
import type { Difference } from "../../domain/api/ledger.ts";
import type { BookingEvent } from "../../domain/booking/events.ts";
import type { Home } from "../ledger/home.ts";
import type { SqlValue, Statement } from "../ledger/host.ts";
import { BOOKING_EVENTS, BOOKINGS, NOTIFICATION_LOGS, sourcesOf, statementsFor } from "../projection/tables.ts";
import type { Table } from "../projection/upsert.ts";
import { differenceOf } from "./difference.ts";

type Row = Record<string, SqlValue>;

/** The references after `after`, up to and including `last`. */
export interface Range {
  after: string;
  last: string;
}

interface Stored {
  booking: Row | undefined;
  events: Row[];
  attempts: Row[];
}

interface Subject {
  reference: string;
  trail: BookingEvent[];
  stored: Stored;
}

const TABLES = [BOOKINGS, BOOKING_EVENTS, NOTIFICATION_LOGS] as const;

/** The log is read after the tables, so whatever the tables rightly hold is in the log too. */
async function readBoth(db: D1Database, home: Home, range: Range): Promise<Subject[]> {
  const answers = await db.batch<Row>(
    TABLES.map(({ name, key }) =>
      db.prepare(`SELECT * FROM ${name} WHERE ${key[0]} > ? AND ${key[0]} <= ?`).bind(range.after, range.last),
    ),
  );
  const [bookings, events, attempts] = TABLES.map(({ key }, index) =>
    Map.groupBy(answers[index]?.results ?? [], (row) => String(row[key[0] ?? ""])),
  );
  const trails = Map.groupBy(home.log.eventsOfRange(range.after, range.last), (event) => event.reference);
  const references = new Set([trails, bookings, events, attempts].flatMap((each) => [...(each?.keys() ?? [])]));
  return [...references].map((reference) => ({
    reference,
    trail: trails.get(reference) ?? [],
    stored: {
      booking: bookings?.get(reference)?.[0],
      events: events?.get(reference) ?? [],
      attempts: attempts?.get(reference) ?? [],
    },
  }));
}

type Mismatch = [kind: Difference["kind"], detail: string];

function mismatches<Source>(table: Table<Source>, sources: Source[], rows: Row[], ignored = ""): Mismatch[] {
  const keyOf = (read: (column: string) => unknown): string => table.key.map(read).join(" ");
  const unmatched = new Map(rows.map((row) => [keyOf((column) => row[column]), row]));
  const found = sources.flatMap((source): Mismatch[] => {
    const key = keyOf((column) => table.columns[column]?.(source));
    const row = unmatched.get(key);
    unmatched.delete(key);
    if (!row) return [["row_missing", `${table.name} has no row ${key}`]];
    const wrong = Object.entries(table.columns).filter(
      ([name, column]) => name !== ignored && row[name] !== column(source),
    );
    return wrong.length > 0
      ? [["row_differs", `${table.name} row ${key} differs in ${wrong.map(([name]) => name).join(", ")}`]]
      : [];
  });
  return [
    ...found,
    ...[...unmatched.keys()].map((key): Mismatch => ["row_surplus", `${table.name} row ${key} is not in the log`]),
  ];
}

/** A row with a revision that the log has not reached would refuse every write, an erasure too. */
const isAhead = (row: Row, trail: readonly BookingEvent[]): boolean =>
  trail.length === 0 || !(Number(row.revision) <= trail.length);

/** The tables may be anywhere between the projector's cursor and the end of the log, but must be right for that point. */
function compare({ trail, stored }: Subject, unprojected: number): Mismatch[] {
  const least = trail.length - unprojected;
  const claimed = Number(stored.booking?.revision ?? 0);
  const revision = claimed >= least && claimed <= trail.length ? claimed : trail.length;
  // An erasure on its way has taken the personal data out of the earlier states as well.
  if (trail.slice(revision).some((event) => event.type === "erased")) return [];
  const expected = sourcesOf([{ earlier: [], fresh: trail.slice(0, revision) }]);
  return [
    ...mismatches(BOOKINGS, expected.bookings, stored.booking ? [stored.booking] : []),
    ...mismatches(BOOKING_EVENTS, expected.events, stored.events),
    ...mismatches(NOTIFICATION_LOGS, expected.attempts, stored.attempts, "revision"),
    ...stored.attempts
      .filter((row) => trail.length > 0 && isAhead(row, trail))
      .map(
        (row): Mismatch => [
          "row_differs",
          `notification_logs row ${row.booking_id} ${row.sequence} differs in revision`,
        ],
      ),
  ];
}

export async function verifyRows(db: D1Database, home: Home, range: Range): Promise<Difference[]> {
  const projected = home.projector.cursor.position;
  const subjects = await readBoth(db, home, range);
  const unprojected = home.log.countsAfter(projected);
  return subjects.flatMap((subject) =>
    compare(subject, unprojected.get(subject.reference) ?? 0).map(([kind, detail]) =>
      differenceOf(kind, home.name, subject.reference, detail),
    ),
  );
}

/** Rows that no upsert would replace. Each is named with its revision, so a late repeat cannot hit a good row. */
function removalsOf(subjects: Subject[]): Statement[] {
  const surplus = subjects.map(({ trail, stored }) => {
    const attempts = new Set(
      sourcesOf([{ earlier: [], fresh: trail }]).attempts.map(({ attempt }) => attempt.sequence),
    );
    return [
      stored.booking && isAhead(stored.booking, trail) ? [stored.booking] : [],
      stored.events.filter((row) => !trail[Number(row.sequence) - 1]),
      stored.attempts.filter((row) => isAhead(row, trail) || !attempts.has(Number(row.sequence))),
    ];
  });
  return TABLES.flatMap(({ name, key, columns }, index) => {
    const names = [...key, "revision" in columns ? "revision" : "created_at"];
    const rows = surplus.flatMap((each) => each[index] ?? []).map((row) => names.map((column) => row[column]));
    const values = names.map((_, position) => `value ->> ${position}`);
    const sql = `DELETE FROM ${name} WHERE (${names}) IN (SELECT ${values} FROM json_each(?))`;
    return rows.length > 0 ? [{ sql, parameters: [JSON.stringify(rows)] }] : [];
  });
}

/** The writes that make the range right. They touch no cursor, so nothing is delivered again. */
export async function rebuildRows(db: D1Database, home: Home, range: Range): Promise<Statement[]> {
  const subjects = await readBoth(db, home, range);
  return [...removalsOf(subjects), ...statementsFor(subjects.map(({ trail }) => ({ earlier: [], fresh: trail })))];
}
