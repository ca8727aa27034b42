// What must hold once the faults have stopped and nothing is left to run.

import { claimsNeededBy, keyOf } from "../claims.ts";
import type { Cluster } from "../cluster.ts";
import { type EventRow, eventsIn } from "../model.ts";
import { unbilled } from "./billing.ts";
import { all, type Checks, differences, type Ending } from "./check.ts";
import { creditsSpent } from "./credits.ts";
import { delivered } from "./delivery.ts";
import { leftBehind } from "./erasure.ts";
import { outlived, sightOf } from "./index-erasure.ts";
import { overcounted, uncounted } from "./limits.ts";
import { customersProjected } from "./records.ts";
import { reminded } from "./reminders.ts";

function* noLeak({ model, cluster }: Ending): Iterable<string> {
  const needed = new Set([...model.live.flatMap(claimsNeededBy), ...creditsSpent(model).map(keyOf)]);
  yield* overcounted(model);
  yield* uncounted(model);
  for (const claim of model.claims) if (!needed.has(claim)) yield `no live booking owns ${claim}`;
  for (const { name, database } of cluster.objects.values()) {
    if (!name.startsWith("day/") || !database.hasTables) continue;
    for (const table of ["intents", "releases"]) {
      yield* differences(`${table} of ${name}`, database.exec(`SELECT * FROM ${table}`), []);
    }
  }
}

function* durable({ model, cluster }: Ending): Iterable<string> {
  const impersonal = (rows: EventRow[]): EventRow[] => rows.map((row) => ({ ...row, email: null }));
  const directory = cluster.objects.get("directory")?.database;
  for (const { name, database } of cluster.objects.values()) {
    if (database === directory || !database.hasTables) continue;
    if (!directory?.exec("SELECT 1 FROM entries WHERE name = ?", name).length) yield `${name} is not in the directory`;
    const log = model.logs.get(name);
    if (log) yield* differences(`the log of ${name}`, impersonal(eventsIn(database, 0)), impersonal(log));
  }
}

function* replayable({ model, cluster }: Ending): Iterable<string> {
  const values = (query: string, ...parameters: string[]): unknown[][] =>
    cluster.d1.exec<object>(query, ...parameters).map(Object.values);
  yield* differences("the number of bookings in D1", values("SELECT count(*) FROM bookings"), [[model.stories.size]]);
  yield* differences(
    "the subscription's trail",
    values("SELECT sequence, event_type FROM subscription_events ORDER BY 1"),
    model.subscription.map(({ sequence, type }) => [sequence, type]),
  );
  for (const { reference, state, entries } of model.stories.values()) {
    const { startsAtMs, endsAtMs, attendees, staff } = state.place;
    const times = [startsAtMs, endsAtMs].map((atMs) => atMs / 1000);
    const row = `SELECT status, unixepoch(starts_at), unixepoch(ends_at), attendee_count, state_json ->> '$.place.staff',
      customer_email, revision FROM bookings WHERE id = ?`;
    const expected = [state.status, ...times, attendees, staff, state.guest?.email ?? null, entries.length];
    yield* differences(`the row of ${reference}`, values(row, reference), [expected]);
    const trail = values("SELECT sequence, event_type FROM booking_events WHERE booking_id = ? ORDER BY 1", reference);
    yield* differences(
      `the trail of ${reference}`,
      trail,
      entries.map(({ type }, index) => [index + 1, type]),
    );
    const logged = values("SELECT sequence FROM notification_logs WHERE booking_id = ? ORDER BY 1", reference).flat();
    const attempts = entries.filter(({ data }) => data.about !== undefined).map(({ sequence }) => sequence);
    yield* differences(`the list of attempts for ${reference}`, logged, attempts);
  }
  for (const { name, database } of cluster.objects.values()) {
    if (name === "directory" || name.startsWith("customer/") || !database.hasTables) continue;
    const held = database.exec<object>(
      "SELECT from_ms, to_ms, pause_from_ms, pause_to_ms, count(*), sum(seats) FROM claims GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4",
    );
    const published = `SELECT value ->> 0, value ->> 1, value -> 6 ->> 'fromMs', value -> 6 ->> 'toMs', sum(value ->> 2), sum(value ->> 3)
      FROM occupancy, json_each(usage_json) WHERE keeper = ? GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4`;
    yield* differences(`the occupancy of ${name}`, values(published, name), held.map(Object.values));
  }
}

/** A home's flag must be raised just if it has rows in `table`. */
export function* wrongFlags(cluster: Cluster, flag: string, table: string): Iterable<string> {
  const directory = cluster.objects.get("directory")?.database;
  if (!directory?.hasTables) return;
  for (const { name, database } of cluster.objects.values()) {
    if (!name.startsWith("day/") || !database.hasTables) continue;
    const isRaised =
      directory.exec("SELECT 1 FROM flags WHERE flag = ? AND name = ? AND is_raised", flag, name).length > 0;
    yield* differences(`the ${flag} flag of ${name}`, isRaised, database.exec(`SELECT 1 FROM ${table}`).length > 0);
  }
}

function* flagged({ cluster }: Ending): Iterable<string> {
  yield* wrongFlags(cluster, "troubled", "deliveries");
  yield* wrongFlags(cluster, "waiting", "waiters");
  for (const name of sightOf(cluster).behind.keys()) yield `${name} is flagged as behind`;
}

export const SETTLEMENT: Checks<Ending> = {
  "no-leak": noLeak,
  durable,
  replayable: all(replayable, customersProjected),
  billed: ({ model }) => unbilled(model),
  delivered,
  reminded,
  erased: all(leftBehind, ({ model }) => outlived(model)),
  flagged,
};
