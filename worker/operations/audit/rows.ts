// One home's bookings against the read tables, while bookings go on.

import type { Difference } from "../../../domain/operations/audit/routes.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import { sourcesOf, statementsFor } from "../../followers/projection/sources.ts";
import type { Projection } from "../../followers/projection/tables.ts";
import type { Table } from "../../followers/projection/upsert.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import type { SqlValue, Statement } from "../../platform/sql.ts";
import { differenceOf } from "./difference.ts";

type Row = Record<string, SqlValue>;

/** The references after `after`, up to and including `last`. */
export interface Range {
  after: string;
  last: string;
}

interface Stored {
  state: Row | undefined;
  events: Row[];
  attempts: Row[];
  mentions: Row[];
}

interface Trail {
  reference: string;
  trail: Entry[];
  stored: Stored;
}

const tablesOf = ({ states, events, attempts, mentions }: Projection): Table<never>[] => [
  states,
  events,
  attempts,
  ...(mentions ? [mentions] : []),
];

/** The log is read after the tables, so whatever the tables rightly hold is in the log too. */
async function readBoth(db: D1Database, journal: FollowedJournal, range: Range): Promise<Trail[]> {
  const tables = tablesOf(journal.followers.projector.projection);
  const answers = await db.batch<Row>(
    tables.map(({ name, key }) =>
      db.prepare(`SELECT * FROM ${name} WHERE ${key[0]} > ? AND ${key[0]} <= ?`).bind(range.after, range.last),
    ),
  );
  const [states, events, attempts, mentions] = tables.map(({ key }, index) =>
    Map.groupBy(answers[index]?.results ?? [], (row) => String(row[key[0] ?? ""])),
  );
  const trails = Map.groupBy(journal.log.eventsOfRange(range.after, range.last), (event) => event.reference);
  const references = new Set([trails, states, events, attempts, mentions].flatMap((each) => [...(each?.keys() ?? [])]));
  return [...references].map((reference) => ({
    reference,
    trail: trails.get(reference) ?? [],
    stored: {
      state: states?.get(reference)?.[0],
      events: events?.get(reference) ?? [],
      attempts: attempts?.get(reference) ?? [],
      mentions: mentions?.get(reference) ?? [],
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
const isAhead = (row: Row, trail: readonly Entry[]): boolean =>
  trail.length === 0 || !(Number(row.revision) <= trail.length);

/** Rows whose revision is that of their last write, which may be any that the log has reached. */
const guardedMismatches = <Source>(
  table: Table<Source>,
  sources: Source[],
  rows: Row[],
  trail: Entry[],
): Mismatch[] => [
  ...mismatches(table, sources, rows, "revision"),
  ...rows
    .filter((row) => trail.length > 0 && isAhead(row, trail))
    .map(
      (row): Mismatch => [
        "row_differs",
        `${table.name} row ${row[table.key[0] ?? ""]} ${row.sequence} differs in revision`,
      ],
    ),
];

/** The tables may be anywhere between the projector's cursor and the end of the log, but must be right for that point. */
function compare(projection: Projection, { trail, stored }: Trail, unprojected: number): Mismatch[] {
  const least = trail.length - unprojected;
  const claimed = Number(stored.state?.revision ?? 0);
  const revision = claimed >= least && claimed <= trail.length ? claimed : trail.length;
  // An erasure on its way has taken the personal data out of the earlier states as well.
  if (trail.slice(revision).some((event) => event.type === "erased")) return [];
  const expected = sourcesOf([{ earlier: [], fresh: trail.slice(0, revision) }], projection);
  return [
    ...mismatches(projection.states, expected.states, stored.state ? [stored.state] : []),
    ...mismatches(projection.events, expected.events, stored.events),
    ...guardedMismatches(projection.attempts, expected.attempts, stored.attempts, trail),
    ...(projection.mentions ? guardedMismatches(projection.mentions, expected.mentions, stored.mentions, trail) : []),
  ];
}

export async function verifyRows(db: D1Database, journal: FollowedJournal, range: Range): Promise<Difference[]> {
  const projected = journal.followers.projector.cursor.position;
  const found = await readBoth(db, journal, range);
  const unprojected = journal.log.countsAfter(projected);
  return found.flatMap((each) =>
    compare(journal.followers.projector.projection, each, unprojected.get(each.reference) ?? 0).map(([kind, detail]) =>
      differenceOf(kind, journal.name, each.reference, detail),
    ),
  );
}

/** Rows that no upsert would replace. Each is named with its revision, so a late repeat cannot hit a good row. */
function removalsOf(projection: Projection, found: Trail[]): Statement[] {
  const surplus = found.map(({ trail, stored }) => {
    const { attempts, mentions } = sourcesOf([{ earlier: [], fresh: trail }], projection);
    const beside = (rows: Row[], sequences: number[]): Row[] =>
      rows.filter((row) => isAhead(row, trail) || !sequences.includes(Number(row.sequence)));
    return [
      stored.state && isAhead(stored.state, trail) ? [stored.state] : [],
      stored.events.filter((row) => !trail[Number(row.sequence) - 1]),
      beside(
        stored.attempts,
        attempts.map(({ attempt }) => attempt.sequence),
      ),
      beside(
        stored.mentions,
        mentions.map(({ mention }) => mention.sequence),
      ),
    ];
  });
  return tablesOf(projection).flatMap(({ name, key, columns }, index) => {
    const names = [...key, "revision" in columns ? "revision" : "created_at"];
    const rows = surplus.flatMap((each) => each[index] ?? []).map((row) => names.map((column) => row[column]));
    const values = names.map((_, position) => `value ->> ${position}`);
    const sql = `DELETE FROM ${name} WHERE (${names}) IN (SELECT ${values} FROM json_each(?))`;
    return rows.length > 0 ? [{ sql, parameters: [JSON.stringify(rows)] }] : [];
  });
}

/** The writes that make the range right. They touch no cursor, so nothing is delivered again. */
export async function rebuildRows(db: D1Database, journal: FollowedJournal, range: Range): Promise<Statement[]> {
  const found = await readBoth(db, journal, range);
  return [
    ...removalsOf(journal.followers.projector.projection, found),
    ...statementsFor(
      found.map(({ trail }) => ({ earlier: [], fresh: trail })),
      journal.followers.projector.projection,
    ),
  ];
}
