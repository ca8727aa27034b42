import { DAY_MS, MINUTE_MS, timeOfMinute } from "./days.ts";
import { wallTimeOf } from "./zones.ts";

/** East of UTC. */
export function offsetMinutesAt(zone: string, instantMs: number): number {
  const { day, minute } = wallTimeOf(zone, instantMs);
  return (day * DAY_MS) / MINUTE_MS + minute - Math.floor(instantMs / MINUTE_MS);
}

/** Whether the zone's clocks show this wall time twice, because they go back. */
export function occursTwice(zone: string, instantMs: number): boolean {
  const own = offsetMinutesAt(zone, instantMs);
  return [-DAY_MS, DAY_MS]
    .map((shiftMs) => offsetMinutesAt(zone, instantMs + shiftMs))
    .some((other) => other !== own && offsetMinutesAt(zone, instantMs + (own - other) * MINUTE_MS) === other);
}

/** As `UTC+02:00`. */
export function offsetTextAt(zone: string, instantMs: number): string {
  const minutes = offsetMinutesAt(zone, instantMs);
  return `UTC${minutes < 0 ? "-" : "+"}${timeOfMinute(Math.abs(minutes))}`;
}
