import { MINUTE_MS } from "../../core/time/days.ts";
import type { Booking } from "./booking.ts";

/** When a booking stops occupying its place unless someone acts: a hold or offer lapses, or its guest is a no-show. */
export function dueAtMsOf(booking: Booking): number | null {
  const { status, stage, graceMinutes, checkedInAtMs, place, createdAtMs, movedAtMs = createdAtMs } = booking;
  if (stage !== "booked") return booking.expiresAtMs;
  const awaitsGuest =
    graceMinutes !== undefined && checkedInAtMs === undefined && (status === "pending" || status === "confirmed");
  // A guest whom staff booked or moved in after the start gets the whole grace period too.
  return awaitsGuest ? Math.max(place.startsAtMs, movedAtMs) + graceMinutes * MINUTE_MS : null;
}
