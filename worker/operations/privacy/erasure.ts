// Erasure inside one object.

import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import type { Actor } from "../../../domain/core/events.ts";
import { customerIdOf, mentionsIn } from "../../../domain/customers/identity.ts";
import { customerIn } from "../../../domain/schedule/keepers.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import { Home } from "../../ledger/home/home.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import { participantTrailOf } from "./participant-trail.ts";
import { ownPartOf, tenuresOf } from "./tenure.ts";

interface Person {
  /** More than one where they were merged. */
  customers: string[];
  /** Leaves out the trails that have named them only since. */
  namedBeforeMs?: number;
}

export type PersonsErasure = Person & { actor: Actor };

/** Of every trail that ended before an instant. */
export interface Expiry {
  actor: Actor;
  endedBeforeMs: number;
}

export type Erasure = PersonsErasure | Expiry;

/** Where a trail names a person: the sequences at which they are the guest, and their ids as a participant. */
function partIn(
  { linkSecret }: FollowedJournal,
  trail: readonly Entry[],
  person: Person,
): { own: number[]; invitations: string[] } {
  const { customers, namedBeforeMs = Number.POSITIVE_INFINITY } = person;
  const theirs = mentionsIn(linkSecret, trail).filter(
    ({ customer, sequence }) =>
      customer !== null && customers.includes(customer) && (trail[sequence - 1]?.atMs ?? 0) < namedBeforeMs,
  );
  return {
    own: theirs.flatMap(({ sequence, participantId }) => (participantId === null ? sequence : [])),
    invitations: [...new Set(theirs.flatMap(({ participantId }) => participantId ?? []))],
  };
}

/** The trails that name a person, or ever did. The id of one who cannot be reached takes the whole trail to tell. */
function partsOf<Event extends Entry>(
  journal: FollowedJournal<Event>,
  person: Person,
): { reference: string; trail: Event[]; own: number[]; invitations: string[] }[] {
  const likely = journal.log.contacts().filter((contact) => {
    const id = customerIdOf(journal.linkSecret, contact);
    return id === null || person.customers.includes(id);
  });
  return [...new Set(likely.map(({ reference }) => reference))]
    .map((reference) => {
      const trail = journal.log.trail(reference);
      return { reference, trail, ...partIn(journal, trail, person) };
    })
    .filter(({ own, invitations }) => own.length + invitations.length > 0);
}

/** Their own bookings, and their part in those of others. One may have been another's first. */
export const trailsOf = <Event extends Entry>(journal: FollowedJournal<Event>, person: Person): Event[][] =>
  partsOf(journal, person).map(({ trail, own, invitations }) => {
    // Only a booking has participants.
    const invited = (invitations.length > 0
      ? participantTrailOf(trail as Entry[] as BookingEvent[], invitations)
      : []) as Entry[] as Event[];
    if (own.length === 0) return invited;
    return ownPartOf(trail, own).map((event) =>
      event.personal
        ? event
        : (invited.find(({ sequence, personal }) => personal && sequence === event.sequence) ?? event),
    );
  });

const endedBefore = ({ log }: FollowedJournal, instantMs: number): string[] =>
  log.referencesWithPersonalData().filter((reference) => {
    const state = log.load(reference);
    return state !== null && (log.subject.endsAtMs(state) ?? instantMs) < instantMs;
  });

/** Nobody could be told of an offer, so it would only keep the place from the next in line. */
async function dismissErasedWaiters(home: Home, erased: string[], actor: Actor): Promise<void> {
  // The whole line is read, to find those of an earlier try too.
  const waiting = home.waitlist.page(0, home.waitlist.count()).map(({ reference }) => reference);
  for (const reference of new Set([...erased, ...waiting])) {
    const booking = home.log.load(reference);
    if (booking?.stage !== "line" || booking.contact || !isLive(booking.status)) continue;
    await home.execute({ command: { type: "cancel", actor }, access: { reference, token: null }, catalogVersion: 0 });
  }
}

/** One who has handed a booking on must not take its new guest's details along. */
function extentOf(trail: readonly Entry[], own: readonly number[]): { before?: number } | null {
  const tenure = tenuresOf(trail, own).at(-1);
  if (!tenure) return null;
  return tenure.until === null ? {} : { before: tenure.until };
}

async function erasePerson(journal: FollowedJournal, erasure: PersonsErasure): Promise<string[]> {
  const { actor } = erasure;
  // A booking that is still asking its keepers is found only once it is in the log.
  if (journal instanceof Home) await journal.commands.coordinator.settled();
  const parts = partsOf(journal, erasure);
  const references = parts.map(({ reference }) => reference);
  for (const { reference } of parts) {
    await journal.erase(reference, actor, (trail) => extentOf(trail, partIn(journal, trail, erasure).own));
    for (const participantId of partIn(journal, journal.log.trail(reference), erasure).invitations)
      await journal.eraseParticipant(reference, participantId, actor);
  }
  if (journal instanceof Home) await dismissErasedWaiters(journal, references, actor);
  return references;
}

async function eraseWhole(journal: FollowedJournal, references: string[], actor: Actor): Promise<string[]> {
  for (const reference of references) await journal.erase(reference, actor);
  return references;
}

function eraseIn(journal: FollowedJournal, erasure: Erasure): Promise<string[]> {
  if ("endedBeforeMs" in erasure)
    return eraseWhole(journal, endedBefore(journal, erasure.endedBeforeMs), erasure.actor);
  if (!customerIn(journal.name)) return erasePerson(journal, erasure);
  const { customers, namedBeforeMs = Number.POSITIVE_INFINITY } = erasure;
  const isTheirs = (id: string): boolean =>
    customers.includes(id) && journal.log.trail(id).some(({ personal, atMs }) => personal && atMs < namedBeforeMs);
  return eraseWhole(journal, journal.log.referencesWithPersonalData().filter(isTheirs), erasure.actor);
}

/** Resolves once the data has left the object and the read tables. Safe to repeat. */
export async function erase(journal: FollowedJournal, erasure: Erasure): Promise<string[]> {
  const references = await eraseIn(journal, erasure);
  // Also those of an earlier try that failed at this point, whose address is no longer there to be found.
  await journal.followers.projector.projectErasures();
  return references;
}
