// Whom the callers asked to have erased, held against every table.
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { Cluster } from "../cluster.ts";
import type { Database } from "../database.ts";
import type { Model } from "../model.ts";
import { erasedAt, type Story } from "../story.ts";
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
    for (const { email, participantId } of before.state.known) {
      if (email !== asked.erases) continue;
      owed.add(story.reference);
      if (erasedAt(story, participantId) <= before.entries.length)
        yield `${id} was told that ${email} is erased, and ${story.reference} keeps them`;
    }
  }
  const isSought = (email: string, stories: Story[]): boolean =>
    email === asked.erases && stories.some(({ reference }) => owed.has(reference));
  for (const database of storesOf(cluster, [home])) yield* strangersIn(model, database, isSought);
}

/** Nobody is erased but the person who was named. */
export function* erasedOnRequest({ fresh }: Model): Iterable<string> {
  for (const { story, entry } of fresh.filter(({ entry }) => entry.type === "erased")) {
    // Two copies of one erasure may both have found the person.
    const wasThere = story.entries.some(({ state }) =>
      state.known.some(
        ({ email, participantId }) => email === entry.asked?.erases && participantId === entry.data.participantId,
      ),
    );
    if (!wasThere) yield `${entry.actor.request} erased someone else in ${story.reference}`;
  }
}

export function* leftBehind({ model, cluster }: Ending): Iterable<string> {
  if (![...model.asked.values()].some(({ erases }) => erases)) return;
  for (const database of storesOf(cluster, [...model.logs.keys()])) yield* strangersIn(model, database);
}
