// Erasure inside one home.

import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { isLive } from "../../../domain/booking/state/vocabulary.ts";
import type { Actor } from "../../../domain/core/events.ts";
import { isSameEmail } from "../../../domain/core/text/contact.ts";
import type { FollowedJournal } from "../../followers/log-followers.ts";
import { Home } from "../../ledger/home/home.ts";
import type { Entry } from "../../ledger/log/subject.ts";
import { participantTrailOf } from "./participant-trail.ts";
import { ownPartOf, tenuresOf } from "./tenure.ts";

/** Whose data: one person's, or that of every booking that ended before an instant. */
export type Erasure = { actor: Actor } & ({ email: string } | { endedBeforeMs: number });

/** Every booking that has ever had this address, in any letter case. */
function referencesWith(journal: FollowedJournal, email: string): string[] {
  const found = journal.log.addresses().filter((each) => isSameEmail(each.email, email));
  return [...new Set(found.map(({ reference }) => reference))];
}

/** Where this address was invited to join a booking. */
const invitationsOf = (journal: FollowedJournal, email: string): { reference: string; participantId: string }[] =>
  journal.log.participantAddresses().filter((each) => isSameEmail(each.email, email));

/** Their own bookings, and their part in those of others. One may have been another's first. */
export function trailsOf<Event extends Entry>(journal: FollowedJournal<Event>, email: string): Event[][] {
  const own = referencesWith(journal, email);
  const joined = Map.groupBy(invitationsOf(journal, email), ({ reference }) => reference);
  return [...new Set([...own, ...joined.keys()])].map((reference) => {
    const trail = journal.log.trail(reference);
    const ids = joined.get(reference)?.map(({ participantId }) => participantId);
    // Only a booking has participants.
    const invited = (ids ? participantTrailOf(trail as Entry[] as BookingEvent[], ids) : []) as Entry[] as Event[];
    if (!own.includes(reference)) return invited;
    return ownPartOf(trail, email).map((event) =>
      event.personal
        ? event
        : (invited.find(({ sequence, personal }) => personal && sequence === event.sequence) ?? event),
    );
  });
}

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
function extentOf(trail: readonly Entry[], email: string): { before?: number } | null {
  const tenure = tenuresOf(trail, email).at(-1);
  if (!tenure) return null;
  return tenure.until === null ? {} : { before: tenure.until };
}

/** Resolves once the data has left the object and the read tables. Safe to repeat. */
export async function erase(journal: FollowedJournal, erasure: Erasure): Promise<string[]> {
  // A booking that is still asking its keepers is found only once it is in the log.
  if (journal instanceof Home) await journal.commands.coordinator.settled();
  const references =
    "email" in erasure ? referencesWith(journal, erasure.email) : endedBefore(journal, erasure.endedBeforeMs);
  for (const reference of references)
    await journal.erase(
      reference,
      erasure.actor,
      "email" in erasure ? (trail) => extentOf(trail, erasure.email) : undefined,
    );
  const invitations = "email" in erasure ? invitationsOf(journal, erasure.email) : [];
  for (const { reference, participantId } of invitations)
    await journal.eraseParticipant(reference, participantId, erasure.actor);
  if (journal instanceof Home && "email" in erasure) await dismissErasedWaiters(journal, references, erasure.actor);
  // Also those of an earlier try that failed at this point, whose address is no longer there to be found.
  await journal.followers.projector.projectErasures();
  return [...new Set([...references, ...invitations.map(({ reference }) => reference)])];
}
