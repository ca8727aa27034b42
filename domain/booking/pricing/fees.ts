import type { Actor } from "../../core/events.ts";
import { HOUR_MS } from "../../core/time/days.ts";
import type { Booking } from "../state/booking.ts";
import { isLive } from "../state/vocabulary.ts";
import { percentOf } from "./price.ts";

/** What cancelling now costs: the narrowest tier that applies, and no less than was due before a move or an edit. */
export function feeMinorOf(booking: Booking, actor: Actor, nowMs: number): number {
  const { price, place } = booking;
  // Nothing is owed for a request that was never confirmed, or when staff cancel.
  if (!price || booking.status !== "confirmed" || actor.type !== "guest") return 0;
  const [tier] = price.cancellationFees
    .filter(({ withinHours }) => place.startsAtMs - nowMs <= withinHours * HOUR_MS)
    .sort((a, b) => a.withinHours - b.withinHours);
  return Math.max(booking.feeFloorMinor ?? 0, percentOf(price.totalMinor, tier?.percent ?? 0));
}

/** For the event of a change by the guest, so that the change does not escape a fee that is due. */
export function keepingFee(booking: Booking, actor: Actor, nowMs: number): { feeFloorMinor?: number } {
  const feeFloorMinor = feeMinorOf(booking, actor, nowMs);
  return feeFloorMinor > 0 ? { feeFloorMinor } : {};
}

/** When the next tier begins; null if none is left. */
export function nextTierAtMs({ price, place }: Booking, nowMs: number): number | null {
  const starts = (price?.cancellationFees ?? []).map(
    ({ withinHours }) => place.startsAtMs - Math.round(withinHours * HOUR_MS),
  );
  const ahead = starts.filter((atMs) => atMs > nowMs);
  return ahead.length > 0 ? Math.min(...ahead) : null;
}

/** What the booking costs as things stand. A no-show owes the price; one that ended otherwise, its fee. */
export function owedMinorOf(booking: Booking): number {
  if (booking.stage !== "booked") return 0;
  return isLive(booking.status) || booking.status === "expired"
    ? (booking.price?.totalMinor ?? 0)
    : (booking.feeMinor ?? 0);
}

/** Whether cancelling now is too late for a plan's credit to go back. */
export const losesCredit = (
  { credit, status, place, isCreditDue = false }: Booking,
  actor: Actor,
  nowMs: number,
): boolean =>
  credit !== undefined &&
  status === "confirmed" &&
  actor.type === "guest" &&
  (isCreditDue || place.startsAtMs - nowMs < credit.creditReturnHours * HOUR_MS);
