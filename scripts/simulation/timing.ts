// How long a booking lasts with a person, at what rate, and when they are free. Nothing here calls the product's code.
import type { Place } from "../../domain/schedule/placement.ts";
import { MINUTE_MS, type Offering } from "./business.ts";

export const usualMinutesWith = ({ timing }: Offering, person: string | null): number =>
  timing?.own[person ?? ""]?.durationMinutes ?? timing?.minutes ?? 60;

export const rateWith = ({ rate, timing }: Offering, person: string | null): number =>
  rate ? (timing?.own[person ?? ""]?.amountMinor ?? rate.amountMinor) : 0;

/** Without the add-ons. */
export const ownMinutesIn = ({ startsAtMs, endsAtMs, extraMinutes = 0 }: Place): number =>
  (endsAtMs - startsAtMs) / MINUTE_MS - extraMinutes;

/** By the service, whatever the place says of its pause. */
export function pauseIn({ timing }: Offering, place: Place): { fromMs: number; toMs: number } | null {
  if (!timing?.pause) return null;
  const { afterMinutes, minutes } = timing.pause;
  if (afterMinutes + minutes >= ownMinutesIn(place)) return null;
  const fromMs = place.startsAtMs + afterMinutes * MINUTE_MS;
  return { fromMs, toMs: fromMs + minutes * MINUTE_MS };
}

export function isPausedAt(offering: Offering, place: Place, atMs: number): boolean {
  const pause = pauseIn(offering, place);
  return pause !== null && pause.fromMs <= atMs && atMs < pause.toMs;
}

/** The place that a waiter would have with this person. */
export function placeWith(offering: Offering, place: Place, staff: string | null): Place {
  const minutes = usualMinutesWith(offering, staff) + (place.extraMinutes ?? 0);
  const endsAtMs = offering.timing ? place.startsAtMs + minutes * MINUTE_MS : place.endsAtMs;
  return { ...place, endsAtMs, staff, resources: offering.rooms };
}
