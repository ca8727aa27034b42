// A series is one booking for each date, all made in the first date's home by one transaction.

import type { Refusal } from "../../core/refusal.ts";
import { dateOfDay } from "../../core/time/days.ts";
import { dayOf, instantOf, wallTimeOf } from "../../core/time/zones.ts";
import type { Book } from "../lifecycle/book.ts";

export interface Repeat {
  /** In weeks. */
  interval: number;
  count: number;
  /** Dates to leave out, in the service's zone. They count towards `count`. */
  skip: string[];
}

/** The same wall time each week, whatever the clocks do in between. */
export function seriesStarts(zone: string, firstMs: number, { interval, count, skip }: Repeat): number[] {
  const { day, minute } = wallTimeOf(zone, firstMs);
  return Array.from({ length: count }, (_, index) => day + index * interval * 7)
    .filter((each) => !skip.includes(dateOfDay(each)))
    .map((each) => (each === day ? firstMs : instantOf(zone, each, minute)));
}

/** `id` is the first date's reference. Only that date carries them all, and only it is mailed about. */
export const seriesCommands = (command: Book, startsAtMs: number[], id: string): Book[] =>
  startsAtMs.map((each, index) => ({
    ...command,
    startsAtMs: each,
    series: { id, index, count: startsAtMs.length, ...(index === 0 && { startsAtMs }) },
  }));

/** One problem for each date that cannot be had. Any other refusal is the same for all dates, and is given once. */
export function seriesRefusal(zone: string, refused: readonly { startsAtMs: number; refusal: Refusal }[]): Refusal {
  const other = refused.find(({ refusal }) => refusal.refused !== "slot_unavailable");
  if (other) return other.refusal;
  const problems = refused.map(({ startsAtMs, refusal }) => {
    const date = dateOfDay(dayOf(zone, startsAtMs));
    const reason = refusal.problems[0]?.reason === "taken" ? "date_taken" : "date_not_offered";
    return { reason, values: { date }, field: "startsAt" } as const;
  });
  return { refused: "slot_unavailable", problems };
}
