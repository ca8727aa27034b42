// Anyone can type a stranger's address into a form, on any day's page. So the count is in D1, which all objects share.
import { HOUR_MS } from "../../domain/core/time/days.ts";
import { sign } from "../../domain/core/token.ts";
import { inboxOf } from "../../domain/fair-use/inbox.ts";
import { CHANGES_PER_HOUR, MESSAGES_PER_HOUR } from "../../domain/notices/settings.ts";
import { areLimitsOn } from "../platform/allowances.ts";
import { timers } from "../platform/clock.ts";
import { within } from "../platform/deadline.ts";
import type { Env } from "../platform/env.ts";
import type { Ration } from "./stored-message.ts";

const TIMEOUT_MS = 2000;

/** Adds the messages to this hour's counts, and answers the counts from before. */
async function count(db: D1Database, keys: readonly string[]): Promise<Map<string, number>> {
  const hour = Math.floor(Date.now() / HOUR_MS);
  const [, counted] = await db.batch<{ recipient: string; messages: number }>([
    db.prepare("DELETE FROM mail_counts WHERE hour < ?").bind(hour),
    db
      .prepare(
        `INSERT INTO mail_counts SELECT ?, value, count(*) FROM json_each(?) GROUP BY value
         ON CONFLICT DO UPDATE SET messages = messages + excluded.messages RETURNING recipient, messages`,
      )
      .bind(hour, JSON.stringify(keys)),
  ]);
  const added = Map.groupBy(keys, (key) => key);
  return new Map(
    counted?.results.map(({ recipient, messages }) => [recipient, messages - (added.get(recipient)?.length ?? 0)]),
  );
}

/** One for each object. The messages of one round share a write, and while D1 is down they all go out. */
export function rationOf(env: Env): Ration | undefined {
  if (!areLimitsOn(env)) return undefined;
  let round: { keys: string[]; counts: Promise<Map<string, number>> } | null = null;
  const begin = (keys: string[]): NonNullable<typeof round> => ({
    keys,
    counts: Promise.resolve()
      .then(() => {
        round = null;
        return within(timers, TIMEOUT_MS, count(env.DB, keys));
      })
      .catch(() => new Map()),
  });
  return async (recipient, notice) => {
    const isChange = notice === "booking_changed";
    const key = sign(env.LINK_SECRET, isChange ? "recipient-changes" : "recipient", inboxOf(recipient));
    round ??= begin([]);
    round.keys.push(key);
    const counts = await round.counts;
    const messages = (counts.get(key) ?? 0) + 1;
    counts.set(key, messages);
    return messages <= (isChange ? CHANGES_PER_HOUR : MESSAGES_PER_HOUR);
  };
}
