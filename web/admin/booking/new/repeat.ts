import { LIMITS } from "../../../../domain/core/limits.ts";
import { DAY_MS, dayOfDate } from "../../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../../domain/core/time/zones.ts";
import type { Failure } from "../../../api/result.ts";

/** A weekly series as staff choose it. */
export interface Repeat {
  interval: number;
  count: number;
  /** Dates in the service's zone. */
  skip: string[];
}

export const COUNTS = Array.from({ length: LIMITS.seriesDates - 1 }, (_, index) => index + 2);

/** Every date from the first, those that are skipped included. */
export const datesOf = (first: string, { interval, count }: Repeat): string[] =>
  Array.from({ length: count }, (_, index) =>
    new Date(Date.parse(first) + index * interval * 7 * DAY_MS).toISOString().slice(0, 10),
  );

/** The first start's wall time on each of these dates. */
export function startsOn(dates: readonly string[], first: string, zone: string): number[] {
  const { minute } = wallTimeOf(zone, Date.parse(first));
  return dates.map((date) => instantOf(zone, dayOfDate(date), minute));
}

/** A refused series has one error for each date that cannot be had, and names it as `2038-06-15` in every language. */
export const refusedDates = ({ errors }: Pick<Failure, "errors">): string[] =>
  errors.flatMap(({ detail }) => /\d{4}-\d\d-\d\d/.exec(detail)?.[0] ?? []);
