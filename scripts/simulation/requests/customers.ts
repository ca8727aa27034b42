// Requests about a customer's record.
import { isRefusal } from "../../../domain/core/refusal.ts";
import type { CustomerWish } from "../../../domain/customers/decide.ts";
import type { Details } from "../../../domain/customers/events.ts";
import { groupOf } from "../../../domain/customers/group.ts";
import { eraseCustomers } from "../../../worker/operations/privacy/erase-customers.ts";
import { idOf, type RecordState, type Records } from "../records.ts";
import type { Person, Story } from "../story.ts";
import { type Occasion, personOf, type Request, staff } from "./request.ts";

/** An answer of null or false would read as none. */
const told = (outcome: unknown): object => (isRefusal(outcome) ? outcome : {});

const detailsOf = (person: Person): Details => ({ ...person, reading: null, phone: null });

/** Mostly someone for whom the request makes sense. */
function someone(occasion: Occasion, suits: (email: string) => boolean): Person {
  const { random, records } = occasion;
  const suited = [...records.trails.keys()].filter(suits);
  return personOf(occasion, suited.length > 0 && random.chance(0.9) ? random.pick(suited) : undefined);
}

function write(
  occasion: Occasion,
  person: Person,
  wish: CustomerWish,
  holds: (state: RecordState) => boolean,
): Request {
  const { id } = occasion;
  const command = { ...wish, actor: staff(occasion), known: detailsOf(person) };
  const order = { command, idempotency: { key: id, fingerprint: id } };
  return {
    home: `customer/${idOf(person.email)}`,
    asked: { wish, parties: [person] },
    detail: command,
    send: (_, { customer }) => customer(idOf(person.email)).execute(order).then(told),
    holdsOf: (records) => holds(records.stateOf(person.email)),
  };
}

export function addNote(occasion: Occasion): Request {
  const person = personOf(occasion);
  const text = `A note on ${person.name}`;
  const wish = { type: "add_note", text, isAlert: occasion.random.chance(0.7) } as const;
  return write(occasion, person, wish, ({ notes }) => notes.some((note) => note.text === text));
}

export function removeNote(occasion: Occasion): Request {
  const { records } = occasion;
  const person = someone(occasion, (email) => records.stateOf(email).notes.length > 0);
  const note = records.stateOf(person.email).notes[0]?.sequence ?? 1;
  return write(occasion, person, { type: "remove_note", note }, ({ notes }) =>
    notes.every(({ sequence }) => sequence !== note),
  );
}

export function rename(occasion: Occasion): Request {
  const person = personOf(occasion);
  const details = detailsOf({ ...person, name: `Dr ${person.name}` });
  return write(occasion, person, { type: "edit", details }, ({ name }) => name === details.name);
}

export function toggleBlock(occasion: Occasion): Request {
  const person = personOf(occasion);
  const wasBlocked = occasion.records.stateOf(person.email).isBlocked;
  const wish: CustomerWish = wasBlocked ? { type: "unblock" } : { type: "block", reason: `${person.name} stayed away` };
  return write(occasion, person, wish, ({ isBlocked }) => isBlocked !== wasBlocked);
}

function regroup(occasion: Occasion, type: "merge" | "unmerge", remaining: Person, other: Person): Request {
  const { id } = occasion;
  const partyOf = (person: Person): { id: string; details: Details } => ({
    id: idOf(person.email),
    details: detailsOf(person),
  });
  const regrouping = { type, actor: staff(occasion), remaining: partyOf(remaining), other: partyOf(other) };
  const holdsOf = (records: Records): boolean => {
    const areTogether = records.groupOf(remaining.email).includes(other.email);
    return type === "merge" ? areTogether : !areTogether || records.parentOf(other.email) === null;
  };
  return {
    home: "directory",
    asked: { wish: { type, other: regrouping.other.id }, parties: [remaining, other] },
    detail: regrouping,
    send: (_, { directory }) =>
      directory()
        .regroup({ ...regrouping, idempotency: { key: id, fingerprint: id } })
        .then(told),
    holdsOf,
  };
}

export const merge = (occasion: Occasion): Request =>
  regroup(occasion, "merge", personOf(occasion), personOf(occasion));

export function unmerge(occasion: Occasion): Request {
  const { records } = occasion;
  const other = someone(occasion, (email) => records.parentOf(email) !== null);
  return regroup(occasion, "unmerge", personOf(occasion, records.parentOf(other.email) ?? undefined), other);
}

/** As the route does it: with those merged with them, in the homes that the index names or that are behind. */
function eraseByIndex(occasion: Occasion, { email }: Person): Request {
  return {
    home: "directory",
    asked: { erases: email, isByIndex: true },
    detail: email,
    async send(_, surroundings) {
      const { ids } = await groupOf(idOf(email), (id) => surroundings.customer(id).record());
      return eraseCustomers(surroundings, { actor: staff(occasion), customers: ids }, async () => {});
    },
  };
}

/** Of someone who is on the booking or has been. */
export function eraseCustomer(occasion: Occasion, { state: { known } }: Story): Request {
  return eraseByIndex(occasion, personOf(occasion, known.length > 0 ? occasion.random.pick(known).email : undefined));
}

/** Their home dies just before, so that only the repeat may find them. */
export const eraseNewcomer = (occasion: Occasion, story: Story): Request => ({
  ...eraseCustomer(occasion, story),
  kills: story.home,
});

export const eraseMerged = (occasion: Occasion): Request =>
  eraseByIndex(
    occasion,
    someone(occasion, (email) => occasion.records.parentOf(email) !== null),
  );
