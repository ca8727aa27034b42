import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import { DAY_MS, MINUTE_MS } from "../../core/time/days.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import { checkInByMsOf } from "../state/due.ts";
import { renewal } from "./assign.ts";
import { checkBooked } from "./change.ts";

/** At a kiosk the actor is the guest. */
export interface CheckIn {
  type: "check_in" | "undo_check_in";
  actor: Actor;
  /** The time for it is judged by another part of its visit. */
  isWithVisit?: boolean;
}

const KIOSK_OPENS_MS = 120 * MINUTE_MS;

export const deskOpensAtMs = ({ place }: Booking): number => place.startsAtMs - DAY_MS;

/** Outside this window a kiosk says nothing about a booking. */
export const isKioskOpen = ({ place }: Booking, nowMs: number): boolean =>
  nowMs >= place.startsAtMs - KIOSK_OPENS_MS && nowMs < place.endsAtMs;

export function checkIn(booking: Booking, { actor, isWithVisit }: CheckIn, { nowMs }: Facts): Decision {
  const refusal = checkBooked(booking);
  if (refusal) return refusal;
  if (booking.checkedInAtMs !== undefined) return accept();
  if (booking.status !== "confirmed") return refuse("invalid_transition", "not_confirmed");
  const arrival = accept({ type: "checked_in", actor, data: {} });
  if (isWithVisit) return arrival;
  const isDesk = actor.type === "staff";
  const { startsAtMs, endsAtMs } = booking.place;
  if (nowMs < (isDesk ? deskOpensAtMs(booking) : startsAtMs - KIOSK_OPENS_MS))
    return refuse("invalid_transition", "too_early_to_check_in");
  if (nowMs >= endsAtMs + (isDesk ? DAY_MS : 0)) return refuse("invalid_transition", "too_late_to_check_in");
  return arrival;
}

export function undoCheckIn(booking: Booking, { actor }: CheckIn, facts: Facts): Decision {
  const { nowMs, claimId } = facts;
  const refusal = checkBooked(booking);
  if (refusal) return refusal;
  if (booking.checkedInAtMs === undefined) return refuse("invalid_transition", "not_checked_in");
  const byMs = checkInByMsOf({ ...booking, checkedInAtMs: undefined });
  // Taking back a check-in must not make a no-show at a stroke.
  if (byMs === null || byMs <= nowMs) {
    const data = { claimId: booking.claimId, ...(byMs !== null && { isCheckInWaived: true }) };
    return accept({ type: "check_in_undone", actor, data });
  }
  // Keepers learn from a claim when to ask whether the guest has come.
  const demands = renewal(booking.place, booking.place, null, facts);
  return { events: [{ type: "check_in_undone", actor, data: { claimId } }], demands };
}
