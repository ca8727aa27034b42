// The dates that the server will book, reckoned with Intl because the guest's pages carry no zone library.
import { DAY_MS, dateOfDay } from "../../../../domain/core/time/days.ts";

export interface SeriesDate {
  /** In the service's zone, which is how the API names it. */
  date: string;
  startsAtMs: number;
}

function offsetsOf(timeZone: string): (instantMs: number) => number {
  const format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  return (instantMs) => {
    const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(instantMs)) ?? [];
    return (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  };
}

/** The same wall time every `interval` weeks. A time that a clock change skips moves forward; of two, it is the first. */
export function seriesDates(zone: string, firstMs: number, interval: number, count: number): SeriesDate[] {
  const offsetMs = offsetsOf(zone);
  const firstWallMs = firstMs + offsetMs(firstMs);
  return Array.from({ length: count }, (_, index) => {
    const wallMs = firstWallMs + index * interval * 7 * DAY_MS;
    const [before, after] = [offsetMs(wallMs - DAY_MS), offsetMs(wallMs + DAY_MS)];
    const offset = [before, after].find((each) => offsetMs(wallMs - each) === each) ?? before;
    return { date: dateOfDay(Math.floor(wallMs / DAY_MS)), startsAtMs: index === 0 ? firstMs : wallMs - offset };
  });
}
