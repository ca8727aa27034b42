import { DAY_MS, isoOf } from "../../domain/core/time/days.ts";

/** To a member who has never looked, the last 24 hours are news. */
export async function readSeenUpToMs(db: D1Database, memberId: string, nowMs: number): Promise<number> {
  const seen = await db
    .prepare("SELECT seen_up_to FROM last_looks WHERE member_id = ?")
    .bind(memberId)
    .first<string>("seen_up_to");
  return seen === null ? nowMs - DAY_MS : Date.parse(seen);
}

/** Answers with the mark as it now stands: a tab that is behind cannot make old changes new again. */
export async function markSeen(db: D1Database, memberId: string, upToMs: number): Promise<string> {
  const upTo = isoOf(upToMs);
  const seen = await db
    .prepare(
      `INSERT INTO last_looks VALUES (?, ?)
       ON CONFLICT DO UPDATE SET seen_up_to = max(seen_up_to, excluded.seen_up_to) RETURNING seen_up_to`,
    )
    .bind(memberId, upTo)
    .first<string>("seen_up_to");
  return seen ?? upTo;
}
