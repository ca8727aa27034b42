// While colour sets, the stylist is not needed. The guest stays, so the rooms and the service's capacity do.

import type { Pause } from "../catalog/timing.ts";
import { MINUTE_MS, type Span } from "../core/time/days.ts";

/** A span whose holder is free for a while in its middle. */
export interface Paused extends Span {
  pause?: Span | undefined;
}

interface Timed {
  startsAtMs: number;
  endsAtMs: number;
  pause?: Pause | undefined;
}

/** The service's pause, unless a booking of this length, without its add-ons, has no work left after it. */
export const pauseWithin = (pause: Pause | undefined, ownMinutes: number): Pause | undefined =>
  pause && pause.afterMinutes + pause.minutes < ownMinutes ? pause : undefined;

export function pauseOf({ startsAtMs, pause }: Omit<Timed, "endsAtMs">): Span | undefined {
  if (!pause) return undefined;
  const fromMs = startsAtMs + pause.afterMinutes * MINUTE_MS;
  return { fromMs, toMs: fromMs + pause.minutes * MINUTE_MS };
}

/** What is left of a span without its pause. */
export const stretchesOf = (span: Paused): Span[] =>
  span.pause
    ? [
        { fromMs: span.fromMs, toMs: span.pause.fromMs },
        { fromMs: span.pause.toMs, toMs: span.toMs },
      ]
    : [span];

/** The pause that two bookings of one class have in common. They differ once the service has been edited. */
export function commonPause(a: Span | undefined, b: Span | undefined): Span | undefined {
  if (!a || !b) return undefined;
  const [fromMs, toMs] = [Math.max(a.fromMs, b.fromMs), Math.min(a.toMs, b.toMs)];
  return fromMs < toMs ? { fromMs, toMs } : undefined;
}

/** When a place needs one of its rooms or, not during the pause, a person. Without buffers. */
export const timeNeeded = (place: Timed & { resources: readonly string[] }, slug: string): Paused => ({
  fromMs: place.startsAtMs,
  toMs: place.endsAtMs,
  ...(place.pause && !place.resources.includes(slug) && { pause: pauseOf(place) }),
});
