import type { Catalog } from "../../catalog/catalog.ts";
import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import { isExcused, underClosures } from "../pricing/excuses.ts";
import { forfeitOf } from "../pricing/fees.ts";
import { type Booking, lacksAnswer } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Draft } from "../state/events.ts";
import { checkBooked } from "./change.ts";

export interface MarkNoShow {
  type: "no_show";
  actor: Actor;
  /** The time for it is judged by another part of its visit. */
  isWithVisit?: boolean;
}

/** The terms on which a booking expires, whether its time ran out or staff say that its guest stayed away. */
export function expiry(booking: Booking, actor: Actor, catalog: Catalog, nowMs: number): Draft {
  if (booking.status === "confirmed" && isExcused(booking, catalog))
    return { type: "expired", actor, data: { isExcused: true } };
  if (!lacksAnswer(booking)) return { type: "expired", actor, data: {} };
  // A request costs nothing, unless it is one because its guest moved a confirmed booking when that cost something.
  const request = { ...underClosures(booking, catalog), status: "pending" } as const;
  return { type: "expired", actor, data: forfeitOf(request, nowMs) };
}

export function markNoShow(booking: Booking, { actor, isWithVisit }: MarkNoShow, { catalog, nowMs }: Facts): Decision {
  const refusal = checkBooked(booking);
  if (refusal) return refusal;
  if (booking.history) return refuse("invalid_transition", "outcome_imported");
  if (booking.status !== "confirmed") return refuse("invalid_transition", "no_show_of_request");
  if (booking.checkedInAtMs !== undefined) return refuse("invalid_transition", "no_show_checked_in");
  if (!isWithVisit && nowMs < booking.place.startsAtMs) return refuse("invalid_transition", "no_show_too_early");
  return accept(expiry(booking, actor, catalog, nowMs));
}
