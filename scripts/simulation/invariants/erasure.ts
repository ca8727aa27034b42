// Whom the callers asked to have erased, held against every table.
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Cluster } from "../cluster.ts";
import type { Database } from "../database.ts";
import type { Model } from "../model.ts";
import { idOf } from "../records.ts";
import { type Asked, type Entry, type State, type Story, stateBefore } from "../story.ts";
import type { Exchange } from "./answers.ts";
import type { Ending } from "./check.ts";
import { keepsFrom, sightOf, wasInSight } from "./index-erasure.ts";

const PERSON = /guest-\d+/gi;
/** These are about no booking, and are compared whole with the model at the end. */
const CUSTOMER_TABLES = ["customers", "customer_records"];

/** The text of each row that names a person, by table. */
function* personalRows(database: Database): Iterable<[table: string, text: string]> {
  for (const table of database.filled) {
    const from = table === "personal_data" ? "personal_data LEFT JOIN booking_events USING (position)" : table;
    for (const row of database.exec<object>(`SELECT * FROM ${from}`)) {
      const text = Object.values(row).join(" ");
      if (text.search(PERSON) >= 0) yield [table, text];
    }
  }
}

/** A row may name only people whom the bookings in it have known since their last erasure. */
function* strangersIn(model: Model, database: Database, isSought = (_: string, __: Story[]) => true): Iterable<string> {
  const all = [...model.stories.values()];
  for (const [table, text] of personalRows(database)) {
    if (CUSTOMER_TABLES.includes(table)) continue;
    const stories = all.filter(({ reference }) => text.includes(reference));
    const known = stories.flatMap(({ state }) => state.known.map(({ email }) => email));
    for (const [name] of text.matchAll(PERSON)) {
      const email = `${name.toLowerCase()}@example.com`;
      if (!known.includes(email) && isSought(email, stories))
        yield `${table} still names ${name} for ${stories[0]?.reference ?? "no booking"}`;
    }
  }
}

const storesOf = (cluster: Cluster, homes: string[]): Database[] => [
  ...homes.flatMap((home) => cluster.objects.get(home)?.database ?? []),
  cluster.d1,
];

/** A record that is erased keeps nothing of its earlier events, and the read tables say so. */
function* recordErased({ model, cluster, id, sentAtMs }: Exchange, email: string): Iterable<string> {
  const trail = model.records.trails.get(email) ?? [];
  if (keepsFrom(trail, sentAtMs)) yield `${id} was told that ${email} is erased, and their record is there`;
  const erasedAt = trail.findLast(({ type, atMs }) => type === "erased" && atMs < sentAtMs)?.sequence ?? 0;
  const isStale = "SELECT 1 FROM customer_records WHERE id = ? AND revision < ? AND name IS NOT NULL";
  const ownAt = trail.find(({ type, actor }) => type === "erased" && actor.request === id)?.sequence ?? 0;
  if (cluster.d1.exec(isStale, idOf(email), Math.max(erasedAt, ownAt)).length > 0)
    yield `customer_records still names ${email}`;
}

/**
 * When an erasure is answered, the person has left each booking that knew them when it was sent, in the home and in
 * D1. One that goes by the index owes that only for what it could find.
 */
export function* erasedAsTold(exchange: Exchange): Iterable<string> {
  const { model, cluster, id, request, answer, storiesBefore, sightBefore } = exchange;
  const { home, asked } = request;
  if (asked.erases === undefined || isRefusal(answer)) return;
  if (sightBefore) yield* recordErased(exchange, asked.erases);
  const sight = sightOf(cluster);
  const [owed, homes] = [new Set<string>(), new Set<string>()];
  for (const before of storiesBefore) {
    const story = model.stories.get(before.reference) ?? before;
    for (const { email, sequence } of before.state.known) {
      const isReached = sightBefore ? wasInSight(sightBefore, sight, story, sequence) : story.home === home;
      if (email !== asked.erases || !isReached) continue;
      owed.add(story.reference);
      homes.add(story.home);
      if (story.state.known.some((each) => each.sequence === sequence))
        yield `${id} was told that ${email} is erased, and ${story.reference} keeps them`;
    }
  }
  const isSought = (email: string, stories: Story[]): boolean =>
    email === asked.erases && stories.some(({ reference }) => owed.has(reference));
  for (const database of storesOf(cluster, [...homes])) yield* strangersIn(model, database, isSought);
}

function isWithinRights({ data }: Entry, { known, handedOverAt }: State, named: string[]): boolean {
  const isNamed = ({ email }: { email: string }): boolean => named.includes(email);
  if (data.before !== undefined) return data.before <= handedOverAt;
  const { participantId } = data;
  const people = known.filter((each) => each.participantId === participantId);
  const present = people.filter(({ sequence }) => participantId !== undefined || sequence >= handedOverAt);
  // Two copies of one erasure may both have found the person, and the second then finds nobody left.
  return present.length === 0 || present.some(isNamed);
}

/** An erasure takes a whole booking only from its present guest, under any address that they have had on it. */
export function* erasedOnRequest({ fresh, records }: Model): Iterable<string> {
  const namedIn = (asked: Asked | undefined): string[] =>
    asked?.isByIndex ? records.everLinkedTo(asked.erases ?? "") : [asked?.erases ?? ""];
  for (const { type, email, actor, asked } of records.entries)
    if (type === "erased" && !namedIn(asked).includes(email)) yield `${actor.request} erased the record of ${email}`;
  for (const { story, entry } of fresh.filter(({ entry }) => entry.type === "erased")) {
    const before = stateBefore(story, entry);
    if (!before || !isWithinRights(entry, before, namedIn(entry.asked)))
      yield `${entry.actor.request} erased someone else in ${story.reference}`;
  }
}

export function* leftBehind({ model, cluster }: Ending): Iterable<string> {
  if (![...model.asked.values()].some(({ erases }) => erases)) return;
  const homes = [...model.logs.keys()].filter((name) => !name.startsWith("customer/"));
  for (const database of storesOf(cluster, homes)) yield* strangersIn(model, database);
  for (const [email, trail] of model.records.trails) {
    const database = cluster.objects.get(`customer/${idOf(email)}`)?.database;
    const present = trail.slice(trail.findLastIndex(({ type }) => type === "erased") + 1);
    // Each name and note has the id of the request that gave it.
    for (const [table, text] of database ? personalRows(database) : [])
      if (!present.some(({ actor }) => text.includes(`of ${actor.request}.`))) yield `${table} still names ${email}`;
  }
}
