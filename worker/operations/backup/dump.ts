// One home as backup records: its log, then what its followers still owed, then its receipts.

import type { Catalog } from "../../../domain/catalog/catalog.ts";
import { type HomeRecord, inParts } from "../../../domain/operations/backup/format.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import type { Step } from "../audit/walk.ts";

const EVENTS_PER_STEP = 1000;
const RECEIPTS_PER_STEP = 2000;

type Name = HomeRecord["home"];

/** Taken in the same instant as the last events, which makes a home consistent although it is read in steps. */
function followersOf(journal: FollowedJournal, name: Name, catalog: Catalog): HomeRecord[] {
  const owed = journal.followers.dispatchers.flatMap((dispatcher) => {
    while (dispatcher.cursor.isBehind) dispatcher.enqueue(catalog);
    const record = { type: "deliveries", home: name, channel: dispatcher.name } as const;
    return [
      ...inParts(dispatcher.outbox.all()).map((jobs): HomeRecord => ({ ...record, jobs })),
      ...inParts(dispatcher.outbox.timed.all()).map((timed): HomeRecord => ({ ...record, jobs: [], timed })),
    ];
  });
  const cursors = Object.fromEntries(
    [journal.followers.projector, ...journal.followers.dispatchers].map((each) => [each.name, each.cursor.position]),
  );
  return [{ type: "cursors", home: name, end: journal.log.end, cursors }, ...owed];
}

function receiptsStep(
  journal: FollowedJournal,
  name: Name,
  end: number,
  afterKey: string,
): Omit<Step<HomeRecord>, "bookings"> {
  const receipts = journal.receipts.pageAfter(afterKey, end, RECEIPTS_PER_STEP);
  return {
    findings: receipts.length > 0 ? [{ type: "receipts", home: name, receipts }] : [],
    rest: receipts.length < RECEIPTS_PER_STEP ? null : `${end} ${receipts.at(-1)?.key}`,
  };
}

/** `from` is a position in the log, and once the log is done, its end and the last receipt's key. */
export function dumpJournal(journal: FollowedJournal, catalog: Catalog, from: string): Step<HomeRecord> {
  const name = journal.name as Name;
  const [position, afterKey] = [Number.parseInt(from, 10) || 0, from.split(" ")[1]];
  if (afterKey !== undefined) return { ...receiptsStep(journal, name, position, afterKey), bookings: 0 };

  const events = journal.log.eventsAfter(position, EVENTS_PER_STEP);
  const bookings = events.filter((event) => event.sequence === 1).length;
  const findings: HomeRecord[] = [];
  let after = position;
  for (const part of inParts(events)) {
    findings.push({ type: "events", home: name, after, events: part } as HomeRecord);
    after += part.length;
  }
  if (after < journal.log.end) return { findings, bookings, rest: String(after) };
  if (after === 0) return { findings, bookings, rest: null };
  const receipts = receiptsStep(journal, name, after, "");
  return {
    findings: [...findings, ...followersOf(journal, name, catalog), ...receipts.findings],
    bookings,
    rest: receipts.rest,
  };
}
