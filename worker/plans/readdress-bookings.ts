// Whoever was at a subscription's wrong address has also been mailed the links of the bookings made with it.
import { isWronglyAddressed, type Readdress } from "../../domain/booking/party/edit.ts";
import { isAhead } from "../../domain/booking/state/booking.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { isSameEmail } from "../../domain/core/text/contact.ts";
import { correctionOf } from "../../domain/plans/correction.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import { sendChange } from "../booking/commands.ts";
import { readSubscription } from "../booking/subscription-access.ts";
import { targetOf } from "../booking/target.ts";
import { actorOf } from "../platform/http/caller.ts";
import type { Call } from "../platform/http/handler.ts";
import { subscription } from "../platform/stubs.ts";
import { readLatestBookings } from "./read-paid-bookings.ts";

/**
 * The read tables have ended bookings and waiters too. The claims add those that the tables do not show yet. The next
 * to come are first, since the message about the first date of a series that is reached tells of them all.
 */
async function referencesFor({ env }: Call, reference: string, command: Readdress): Promise<string[]> {
  const claimants = await subscription(env, reference).claimants();
  const listed = await readLatestBookings(env.DB, reference);
  const wrong = listed.filter((booking) => isWronglyAddressed(booking, command));
  const coming = wrong.filter((booking) => isAhead(booking, Date.now())).reverse();
  const unlisted = claimants.filter((claimant) => !listed.some((booking) => booking.reference === claimant));
  return [...new Set([...coming, ...wrong].map((booking) => booking.reference)), ...unlisted];
}

/** In turn, so that the later dates of a series are found corrected, and say nothing. */
async function sendInTurn(call: Call, references: string[], command: Readdress): Promise<Refusal | undefined> {
  for (const reference of references) {
    const target = targetOf(call, reference);
    const outcome = isRefusal(target) ? target : await sendChange(call, target, command, "all");
    // A claim can belong to an attempt that came to nothing.
    if (isRefusal(outcome) && outcome.refused !== "not_found") return outcome;
  }
  return undefined;
}

/**
 * Passes `email` on, if it is the subscription's present address. The others are read from the trail, so this finishes
 * whatever an earlier request left, and one that a later correction has overtaken does nothing.
 */
export async function readdressBookings(call: Call, reference: string, email: string): Promise<Refusal | undefined> {
  const reading = await readSubscription(call);
  if (isRefusal(reading)) return reading;
  const correction = correctionOf(reading.events);
  if (!correction || !isSameEmail(correction.to, email)) return undefined;
  const command: Readdress = { type: "readdress", actor: actorOf(call), ...correction };
  const homes = Map.groupBy(await referencesFor(call, reference, command), (each) => nameOfHome(homeOf(each)));
  const outcomes = await Promise.all([...homes.values()].map((references) => sendInTurn(call, references, command)));
  return outcomes.find(isRefusal);
}
