// Keepers name every booking whose claim touches a time, buffers and leftovers too. These say which are really meant.
import type { Booking } from "../booking/state/booking.ts";
import { isLive, isOccupying } from "../booking/state/vocabulary.ts";
import { overlaps, type Span } from "../core/time/days.ts";
import { stretchesOf, timeNeeded } from "../schedule/pause.ts";

/** All that a service has starting at one instant. */
export interface Session {
  service: string;
  startsAtMs: number;
}

export interface Absence extends Span {
  resource: string;
}

export const isInSession = (booking: Booking, { service, startsAtMs }: Session): boolean =>
  isLive(booking.status) && booking.service === service && booking.place.startsAtMs === startsAtMs;

/** One that is over stays with whoever had it. An absence within its pause does it no harm. */
export function suffersAbsence({ status, place }: Booking, absence: Absence, nowMs: number): boolean {
  const needsThem = place.staff === absence.resource || place.resources.includes(absence.resource);
  const isMissed = stretchesOf(timeNeeded(place, absence.resource)).some((span) => overlaps(span, absence));
  return needsThem && isOccupying(status) && place.endsAtMs > nowMs && isMissed;
}

/** The same for the guests of one class, and null for an appointment. */
export const classOf = ({ service, place }: Booking): string | null =>
  place.isClass ? `${service}/${place.startsAtMs}/${place.endsAtMs}` : null;

export const byStart = (a: Booking, b: Booking): number =>
  a.place.startsAtMs - b.place.startsAtMs || a.createdAtMs - b.createdAtMs;
