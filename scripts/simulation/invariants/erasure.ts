// Whom the callers asked to have erased, held against every table.
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Cluster } from "../cluster.ts";
import type { Database } from "../database.ts";
import type { Model } from "../model.ts";
import { type Entry, type State, type Story, stateBefore } from "../story.ts";
import type { Exchange } from "./answers.ts";
import type { Ending } from "./check.ts";

const PERSON = /guest-\d+/gi;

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

/** When a home answers, the person has left each booking that knew them when it was asked, there and in D1. */
export function* erasedAsTold({ model, cluster, id, request, answer, storiesBefore }: Exchange): Iterable<string> {
  const { home, asked } = request;
  if (asked.erases === undefined || isRefusal(answer)) return;
  const owed = new Set<string>();
  for (const before of storiesBefore.filter((story) => story.home === home)) {
    const story = model.stories.get(before.reference) ?? before;
    for (const { email, sequence } of before.state.known) {
      if (email !== asked.erases) continue;
      owed.add(story.reference);
      if (story.state.known.some((each) => each.sequence === sequence))
        yield `${id} was told that ${email} is erased, and ${story.reference} keeps them`;
    }
  }
  const isSought = (email: string, stories: Story[]): boolean =>
    email === asked.erases && stories.some(({ reference }) => owed.has(reference));
  for (const database of storesOf(cluster, [home])) yield* strangersIn(model, database, isSought);
}

function isWithinRights({ data, asked }: Entry, { known, handedOverAt }: State): boolean {
  const isNamed = ({ email }: { email: string }): boolean => email === asked?.erases;
  if (data.before !== undefined) return data.before <= handedOverAt;
  const { participantId } = data;
  const people = known.filter((each) => each.participantId === participantId);
  const present = people.filter(({ sequence }) => participantId !== undefined || sequence >= handedOverAt);
  // Two copies of one erasure may both have found the person, and the second then finds nobody left.
  return present.length === 0 || present.some(isNamed);
}

/** An erasure takes a whole booking only from its present guest, under any address that they have had on it. */
export function* erasedOnRequest({ fresh }: Model): Iterable<string> {
  for (const { story, entry } of fresh.filter(({ entry }) => entry.type === "erased")) {
    const before = stateBefore(story, entry);
    if (!before || !isWithinRights(entry, before))
      yield `${entry.actor.request} erased someone else in ${story.reference}`;
  }
}

export function* leftBehind({ model, cluster }: Ending): Iterable<string> {
  if (![...model.asked.values()].some(({ erases }) => erases)) return;
  for (const database of storesOf(cluster, [...model.logs.keys()])) yield* strangersIn(model, database);
}
