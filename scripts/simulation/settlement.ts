// What must hold once the faults have stopped and nothing is left to run.
import { isDeepStrictEqual } from "node:util";
import type { Cluster } from "./cluster.ts";
import { creditsSpent, unbilled } from "./credits.ts";
import {
  claimsNeededBy,
  type Entry,
  type EventRow,
  eventsIn,
  keyOf,
  type Model,
  type State,
  type Story,
  seriesOf,
} from "./model.ts";
import type { Check } from "./safety.ts";

export interface Ending {
  model: Model;
  cluster: Cluster;
}

const CHANGES = ["rescheduled", "cancelled", "rejected"];
const BEGINNINGS = ["created", "submitted", "accepted"];

const isNews = (type: string, { status }: State): boolean =>
  type === "created" ? status === "waitlisted" : ["confirmed", "offered", ...CHANGES].includes(type);

/** One mail speaks for all the dates that a command reached. */
const isSpokenFor = ({ type, actor, data }: Entry, story: Story): boolean =>
  data.isQuiet === true ||
  ((seriesOf(story)?.index ?? 0) > 0 && (type === "created" || (type === "confirmed" && actor.type === "system")));

const CHANNELS = {
  mail: {
    prefix: "notification_",
    isOwed: (entry: Entry, story: Story): boolean =>
      (entry.data.needsConfirmation === true || isNews(entry.type, entry.state)) &&
      entry.state.email !== null &&
      entry.sequence > erasedAt(story) &&
      !isSpokenFor(entry, story),
  },
  calendar: {
    prefix: "calendar_",
    isOwed: ({ type, actor, state }: Entry): boolean =>
      state.isBooked &&
      (type === "confirmed" ? actor.type === "staff" : [...BEGINNINGS, "assigned", ...CHANGES].includes(type)),
  },
};

const erasedAt = ({ entries }: Story): number => entries.findLast(({ type }) => type === "erased")?.sequence ?? 0;

function* differences(what: string, actual: unknown, expected: unknown): Iterable<string> {
  if (!isDeepStrictEqual(actual, expected))
    yield `${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
}

function* noLeak({ model, cluster }: Ending): Iterable<string> {
  const needed = new Set([...model.live.flatMap(claimsNeededBy), ...creditsSpent(model).map(keyOf)]);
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
    const expected = [state.status, ...times, attendees, staff, state.email, entries.length];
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
    if (name === "directory" || !database.hasTables) continue;
    const held = database.exec<object>(
      "SELECT from_ms, to_ms, count(*), sum(seats) FROM claims GROUP BY 1, 2 ORDER BY 1, 2",
    );
    const published = `SELECT value ->> 0, value ->> 1, sum(value ->> 2), sum(value ->> 3)
      FROM occupancy, json_each(usage_json) WHERE keeper = ? GROUP BY 1, 2 ORDER BY 1, 2`;
    yield* differences(`the occupancy of ${name}`, values(published, name), held.map(Object.values));
  }
}

/** Notices to one reader. Each participant has a lane of their own. */
interface Lane {
  channel: keyof typeof CHANNELS;
  participant?: string;
  isOwed(entry: Entry, story: Story): boolean;
}

function lanesOf(story: Story): Lane[] {
  const invitations = story.entries.filter(({ type }) => type === "participant_invited");
  return [
    { channel: "mail", isOwed: CHANNELS.mail.isOwed },
    { channel: "calendar", isOwed: CHANNELS.calendar.isOwed },
    ...invitations.map(
      (invitation): Lane => ({
        channel: "mail",
        participant: `participant-${invitation.data.participantId}`,
        isOwed: (entry) =>
          invitation.sequence > erasedAt(story) &&
          (entry === invitation || (entry.sequence > invitation.sequence && CHANGES.includes(entry.type))),
      }),
    ),
  ];
}

const participantOf = ({ data }: Entry): string | undefined =>
  data.audience?.startsWith("participant-") ? data.audience : undefined;

function* delivered({ model, cluster }: Ending): Iterable<string> {
  for (const story of model.stories.values()) {
    for (const { channel, participant, isOwed } of lanesOf(story)) {
      const { prefix } = CHANNELS[channel];
      const attempts = story.entries.filter(
        (entry) => entry.type.startsWith(prefix) && participantOf(entry) === participant,
      );
      const sent = attempts.filter(({ type }) => type !== `${prefix}failed`).map(({ data }) => data.about ?? 0);
      const inOrder = [...new Set(sent)].sort((a, b) => a - b);
      yield* differences(`the order of ${channel} for ${story.reference}`, sent, inOrder);
      for (const { sequence } of story.entries.filter((entry) => isOwed(entry, story))) {
        const notice = `${channel} ${story.reference}/${sequence}${participant ? `/${participant}` : ""}`;
        const isParked = attempts.findLast(({ data }) => data.about === sequence)?.data.isParked;
        const hasArrived = sent.includes(sequence) && cluster.providers.received.has(notice);
        if (!hasArrived && !isParked) yield `${notice} is neither delivered nor parked`;
      }
    }
  }
}

function* erased({ model, cluster }: Ending): Iterable<string> {
  for (const story of model.stories.values()) {
    const { reference, home, entries } = story;
    const sequence = erasedAt(story);
    // Staff may enter a contact again after an erasure.
    if (sequence === 0 || entries.slice(sequence).some(({ type }) => type === "details_edited")) continue;
    const inHome = `SELECT json FROM personal_data JOIN booking_events USING (position) WHERE reference = ?1
      UNION ALL SELECT content_json FROM deliveries WHERE reference = ?1`;
    const rows = [
      cluster.objects.get(home)?.database.exec(inHome, reference),
      cluster.d1.exec("SELECT * FROM bookings WHERE id = ?", reference),
      cluster.d1.exec("SELECT * FROM notification_logs WHERE booking_id = ?", reference),
    ];
    if (/sample guest|@example\.com/i.test(JSON.stringify(rows))) yield `${reference} still has personal data`;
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
}

export const SETTLEMENT: Record<string, Check<Ending>> = {
  "no-leak": noLeak,
  durable,
  replayable,
  billed: ({ model }) => unbilled(model),
  delivered,
  erased,
  flagged,
};
