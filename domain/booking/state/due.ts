import { DAY_MS, MINUTE_MS } from "../../core/time/days.ts";
import type { Booking } from "./booking.ts";

/** Where check-in is required and still open: when the guest is too late. */
export function checkInByMsOf(booking: Booking): number | null {
  const { status, graceMinutes, checkedInAtMs, place, createdAtMs, movedAtMs = createdAtMs } = booking;
  if (booking.isCheckInWaived) return null;
  const awaitsGuest =
    graceMinutes !== undefined && checkedInAtMs === undefined && (status === "pending" || status === "confirmed");
  // A guest whom staff booked or moved in after the start gets the whole grace period too.
  return awaitsGuest ? Math.max(place.startsAtMs, movedAtMs) + graceMinutes * MINUTE_MS : null;
}

/** A request must not go on showing a debt or keeping a credit. Staff have a day to confirm one whose guest came. */
const answerByMsOf = ({ status, price, credit, source, place, reinstatedAtMs = 0 }: Booking): number | null =>
  status === "pending" && (price || credit) && source !== "import"
    ? Math.max(place.endsAtMs, reinstatedAtMs) + DAY_MS
    : null;

/** When a booking expires unless someone acts: a hold, an offer, a request, or the place of a guest who stays away. */
export const dueAtMsOf = (booking: Booking): number | null =>
  booking.stage === "booked" ? (checkInByMsOf(booking) ?? answerByMsOf(booking)) : booking.expiresAtMs;
