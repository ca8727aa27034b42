// Erasure inside one home.
import { isSameEmail } from "../../domain/booking/contact.ts";
import type { Actor, BookingEvent } from "../../domain/booking/events.ts";
import type { Home } from "../ledger/home.ts";

/** Whose data: one person's, or that of every booking that ended before an instant. */
export type Erasure = { actor: Actor } & ({ email: string } | { endedBeforeMs: number });

/** Every booking that has ever had this address, in any letter case. */
function referencesWith(home: Home, email: string): string[] {
  const found = home.log.addresses().filter((each) => isSameEmail(each.email, email));
  return [...new Set(found.map(({ reference }) => reference))];
}

export const trailsOf = (home: Home, email: string): BookingEvent[][] =>
  referencesWith(home, email).map((reference) => home.log.trail(reference));

const endedBefore = (home: Home, instantMs: number): string[] =>
  home.log
    .referencesWithPersonalData()
    .filter((reference) => (home.log.load(reference)?.place.endsAtMs ?? 0) < instantMs);

/** Resolves once the data has left the object and the read tables. Safe to repeat. */
export async function erase(home: Home, erasure: Erasure): Promise<string[]> {
  // A booking that is still asking its keepers is found only once it is in the log.
  await home.clerk.coordinator.settled();
  const references =
    "email" in erasure ? referencesWith(home, erasure.email) : endedBefore(home, erasure.endedBeforeMs);
  for (const reference of references) await home.erase(reference, erasure.actor);
  // Also those of an earlier try that failed at this point, whose address is no longer there to be found.
  await home.projector.projectErasures();
  return references;
}
