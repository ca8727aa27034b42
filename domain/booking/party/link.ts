// A manage link is derived from the reference and a generation, so raising that ends every earlier link.
import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft, LinkedDates } from "../state/events.ts";

/** For a command that may mail the link of a date in a series. */
export interface LinkNews {
  /** The message about another date tells of this too. */
  isQuiet?: boolean;
  linked?: LinkedDates;
}

export interface SendLink extends LinkNews {
  type: "resend_link" | "replace_link";
  actor: Actor;
}

export function linkReplaced(booking: Booking, actor: Actor, { tokenHash }: Facts): Draft {
  const linkGeneration = (booking.linkGeneration ?? 0) + 1;
  return { type: "link_replaced", actor, data: { linkGeneration, tokenHash: tokenHash(linkGeneration) } };
}

export function sendLink(booking: Booking, { type, actor }: SendLink, facts: Facts): Decision {
  if (booking.stage === "draft") return refuse("invalid_transition", "not_booked_yet");
  if (type === "replace_link") return accept(linkReplaced(booking, actor, facts));
  return booking.contact ? accept({ type: "link_resent", actor, data: {} }) : refuse("invalid_transition", "erased");
}
