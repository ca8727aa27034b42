import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision } from "../state/decision.ts";

/** Staff write to the guest and the participants in their own words. */
export interface WriteMessage {
  type: "message";
  actor: Actor;
  text: string;
}

export function writeMessage({ stage, contact, history }: Booking, { actor, text }: WriteMessage): Decision {
  // Until it is verified, the address may be a stranger's.
  if (stage === "unverified") return refuse("invalid_transition", "not_verified_yet");
  if (history) return refuse("invalid_transition", "outcome_imported");
  if (!contact && stage !== "draft") return refuse("invalid_transition", "erased");
  if (!contact?.email) return refuse("invalid_transition", "no_address");
  return accept({ type: "messaged", actor, data: {}, personal: { text } });
}
