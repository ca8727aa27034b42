// Where a service verifies addresses, a guest's booking is held until they follow the link that is mailed to them.

import { type Actor, SYSTEM } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft, Together } from "../state/events.ts";
import { awaitsVerification, isLive } from "../state/vocabulary.ts";

export interface Verifying {
  /** Set by the route, which knows whether mail can be sent and who is signed in. */
  mustVerify?: boolean | undefined;
}

/** What the event that asks for a booking says of the steps still to come. */
export function stepsAhead(
  { mustVerify }: Verifying,
  needsConfirmation: boolean,
  startsAtMs: number,
  { nowMs, service }: Facts,
): { needsConfirmation: boolean; verifyByMs?: number } {
  if (!mustVerify) return { needsConfirmation };
  return { needsConfirmation, verifyByMs: Math.min(nowMs + service.verifySeconds * 1000, startsAtMs) };
}

/** For a guest, the route has checked the proof. Staff who vouch for a guest confirm the booking in the same step. */
export function verify(booking: Booking, actor: Actor, together: Together | undefined, facts: Facts): Decision {
  // A link that is followed twice has done its work.
  if (booking.stage === "booked" && isLive(booking.status)) return accept();
  // The link is that of a date which is over, and does its work on the others.
  if (together?.isQuiet && !awaitsVerification(booking)) return accept();
  if (booking.stage !== "unverified") return refuse("invalid_transition", "nothing_to_verify");
  if (booking.status === "cancelled") return refuse("invalid_transition", "already_over");
  if (!awaitsVerification(booking) || (booking.expiresAtMs ?? 0) <= facts.nowMs)
    return refuse("invalid_transition", "verification_lapsed");
  if (!booking.contact) return refuse("invalid_transition", "erased");

  const isGuest = actor.type === "guest";
  const needsConfirmation = isGuest && facts.service.requiresConfirmation;
  const verified: Draft = { type: "verified", actor, data: { ...together, needsConfirmation } };
  if (needsConfirmation) return accept(verified);
  const data = { ...together, isVerified: true };
  return accept(verified, { type: "confirmed", actor: isGuest ? SYSTEM : actor, data });
}
