// What staff wrote on customers, held against their trails and the read tables.
import { isRefusal } from "../../../domain/core/refusal.ts";
import { SUBSCRIBER } from "../business.ts";
import type { Model } from "../model.ts";
import { addressOf, idOf, type RecordEntry } from "../records.ts";
import type { Exchange } from "./answers.ts";
import { differences, type Ending } from "./check.ts";

/** The event with which each wish takes effect. */
const EFFECTS: Record<string, string> = {
  edit: "details_edited",
  add_note: "note_added",
  remove_note: "note_removed",
  block: "blocked",
  unblock: "unblocked",
  merge: "merged_into",
  unmerge: "unmerged_from",
};

const isEffect = ({ type, data, asked }: RecordEntry): boolean =>
  type === EFFECTS[asked?.wish?.type ?? ""] && !data.isFilledIn;

export function* writtenOnce({ records }: Model): Iterable<string> {
  for (const [request, entries] of Map.groupBy(records.entries.filter(isEffect), ({ actor }) => actor.request))
    if (entries.length > 1) yield `${request} wrote ${entries[0]?.type} twice`;
}

/** An erasure makes a record's receipts match nothing. */
export function* recordedAgain({ model: { records }, id, answer, sentAtMs }: Exchange): Iterable<string> {
  if (!isRefusal(answer)) return;
  const own = records.entries.find((entry) => entry.actor.request === id && isEffect(entry) && entry.atMs < sentAtMs);
  const later = own && records.trails.get(own.email)?.slice(own.sequence);
  if (later?.every(({ type }) => type !== "erased"))
    yield `${id} was refused with ${answer.refused} after it had succeeded`;
}

/** Where nobody else has written meanwhile, the records say what the caller was told. */
export function* recordedAsTold({ model, id, request, answer }: Exchange): Iterable<string> {
  const { records } = model;
  const emails = request.asked.parties?.map(({ email }) => email) ?? [];
  const meanwhile = records.writtenSince(emails, model.asked.get(id)?.atMs ?? 0);
  if (!request.holdsOf || meanwhile.some(({ actor }) => actor.request !== id)) return;
  if (!isRefusal(answer)) {
    if (!request.holdsOf(records)) yield `${id} was told what the records of ${emails.join(" and ")} do not say`;
    return;
  }
  const [reason, other = ""] = [answer.problems[0]?.reason, emails[1]];
  if (
    reason === "merged_already"
      ? records.parentOf(other) === null
      : reason === "not_merged" && !request.holdsOf(records)
  )
    yield `${id} was told ${reason} of ${other}, which is not so`;
}

/** The record's name or, lacking one, that on the first of their bookings. */
function namesOf({ records, stories, subscription }: Model): Map<string, string> {
  const latestFirst = [...stories.values()].sort(
    (a, b) => (b.entries[0]?.atMs ?? 0) - (a.entries[0]?.atMs ?? 0) || (b.reference < a.reference ? -1 : 1),
  );
  const written = [...records.trails.keys()].map((email) => ({ email, name: records.stateOf(email).name }));
  const people = [
    subscription.length > 0 ? SUBSCRIBER : null,
    ...latestFirst.map(({ state }) => state.guest),
    ...written,
  ];
  return new Map(people.flatMap((person) => (person?.name ? [[person.email, person.name]] : [])));
}

export function* customersProjected({ model, cluster: { d1 } }: Ending): Iterable<string> {
  const sorted = (rows: unknown[][]): string[] => rows.map((row) => JSON.stringify(row)).sort();
  const rowsOf = (query: string): string[] => sorted(d1.exec<object>(query).map(Object.values));
  const { records, stories } = model;
  const expected = [...records.trails].map(([email, { length }]) => {
    const { name, notes, isBlocked, mergedInto } = records.stateOf(email);
    const alerts = JSON.stringify(notes.filter(({ isAlert }) => isAlert).map(({ text }) => text));
    return [idOf(email), name, name && email, alerts, Number(isBlocked), mergedInto && idOf(mergedInto), length];
  });
  yield* differences(
    "customer_records",
    rowsOf("SELECT id, name, email, alerts_json, is_blocked, merged_into, revision FROM customer_records"),
    sorted(expected),
  );
  yield* differences(
    "customer_events",
    rowsOf("SELECT customer_id, sequence, event_type FROM customer_events"),
    sorted(records.entries.map(({ email, sequence, type }) => [idOf(email), sequence, type])),
  );
  yield* differences(
    "customers",
    rowsOf("SELECT id, email, name FROM customers"),
    sorted([...namesOf(model)].map(([email, name]) => [idOf(email), email, name])),
  );
  for (const { reference, state } of stories.values()) {
    const named = (query: string): string[] =>
      d1.exec<{ id: string }>(query, reference).flatMap(({ id }) => (id === null ? [] : addressOf(id)));
    const own = named("SELECT customer_id AS id FROM bookings WHERE id = ?");
    yield* differences(`the customer of ${reference}`, own[0], state.guest?.email);
    const mentioned = named("SELECT customer_id AS id FROM booking_mentions WHERE booking_id = ?");
    const known = state.known.map(({ email }) => email);
    yield* differences(
      `the index of ${reference}`,
      [...new Set([...own, ...mentioned])].sort(),
      [...new Set(known)].sort(),
    );
  }
}
