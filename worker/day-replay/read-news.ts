import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { ROUTINE_TYPES } from "../../domain/day-replay/automatic.ts";
import { type Change, changesIn } from "../../domain/day-replay/changes.ts";
import { replacesName } from "../../domain/day-replay/history.ts";
import { REPLAY_LIMITS } from "../../domain/day-replay/limits.ts";
import type { Env } from "../platform/env.ts";
import { readHistories } from "./read-histories.ts";

/** A change's place in the order of all changes. */
interface Position {
  at: string;
  reference: string;
}

interface Entry extends Position {
  isOwn: number;
  /** A hold that came to nothing, or part of importing a past visit. */
  isNoise: number;
}

/** SQLite refuses the query unless these are the index's own conditions. */
const CAN_BE_NEWS = `event_type NOT IN ('${[...ROUTINE_TYPES, "erased"].join("', '")}')
  AND (event_type <> 'confirmed' OR actor_type <> 'system')
  AND (event_type <> 'created' OR payload_json ->> '$.status' IS NOT 'held') AND payload_json ->> '$.history' IS NULL`;

const ENTRIES = `SELECT event.created_at AS at, booking_id AS reference, max(actor_id IS ?1) AS isOwn,
    (SELECT stage = 'draft' OR (created_at = event.created_at AND state_json ->> '$.history' IS NOT NULL)
     FROM bookings WHERE id = booking_id) AS isNoise
  FROM booking_events AS event INDEXED BY booking_events_by_time
  WHERE ${CAN_BE_NEWS} AND event.created_at > ?2 AND (event.created_at, booking_id) < (?3, ?4)
  GROUP BY event.created_at, booking_id ORDER BY event.created_at DESC, booking_id DESC LIMIT ?5`;

/** Sorts after every instant. */
const NEWEST: Position = { at: "~", reference: "" };
const CURSOR = /^(\d{4}-[\d:.TZ-]{19})_(\w{12})$/;

interface Scan {
  memberId: string;
  includeOwn: boolean;
  limit: number;
  before?: Position;
  afterMs?: number;
}

/** Newest first. It gives up after so many changes that were no news; `rest` is where to go on, if anything is left. */
async function scan(db: D1Database, request: Scan): Promise<{ entries: Entry[]; rest: Position | null }> {
  const { memberId, includeOwn, limit, afterMs } = request;
  const entries: Entry[] = [];
  let rest = request.before ?? NEWEST;
  for (let scanned = 0; scanned < REPLAY_LIMITS.newsScan; ) {
    const size = Math.min(Math.max(limit + 1, 3 * scanned), REPLAY_LIMITS.newsScan - scanned);
    const { results } = await db
      .prepare(ENTRIES)
      .bind(memberId, afterMs === undefined ? "" : isoOf(afterMs), rest.at, rest.reference, size)
      .all<Entry>();
    for (const entry of results) {
      if (!entry.isNoise && (includeOwn || !entry.isOwn)) {
        if (entries.length === limit) return { entries, rest };
        entries.push(entry);
      }
      rest = entry;
    }
    if (results.length < size) return { entries, rest: null };
    scanned += size;
  }
  return { entries, rest };
}

export interface NewsPage {
  news: { change: Change; isOwn: boolean }[];
  nextCursor: string | null;
}

export async function readNews(
  env: Env,
  memberId: string,
  { cursor, ...wanted }: Pick<Scan, "includeOwn" | "limit"> & { cursor?: string | undefined },
): Promise<NewsPage | Refusal> {
  const [, at, reference] = CURSOR.exec(cursor ?? "") ?? [];
  const before = at && reference ? { at, reference } : NEWEST;
  if (cursor && before === NEWEST) return refuse("invalid_input", "bad_cursor", { field: "cursor" });
  const { entries, rest } = await scan(env.DB, { memberId, before, ...wanted });
  const { histories } = await readHistories(env, [...new Set(entries.map((each) => each.reference))], replacesName);
  const changes = new Map(
    histories.flatMap(changesIn).map((change) => [cursorOf({ ...change.after, at: isoOf(change.atMs) }), change]),
  );
  const news = entries.flatMap((entry) => {
    const change = changes.get(cursorOf(entry));
    return change ? { change, isOwn: entry.isOwn === 1 } : [];
  });
  return { news, nextCursor: rest && cursorOf(rest) };
}

const cursorOf = ({ at, reference }: Position): string => `${at}_${reference}`;

export async function countNews(db: D1Database, memberId: string, afterMs: number): Promise<number> {
  const { entries } = await scan(db, { memberId, includeOwn: false, limit: REPLAY_LIMITS.unseen, afterMs });
  return entries.length;
}
