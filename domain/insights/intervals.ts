import { dateOfDay, daysBetween, weekdayOf } from "../core/time/days.ts";
import type { Counts, Interval } from "./routes.ts";

export interface DayCounts extends Counts {
  date: string;
}

/** More bars than this are hard to read at a glance. */
const MOST_INTERVALS = 14;

export function totalOf(days: readonly Counts[]): Counts {
  const sum = (key: keyof Counts): number => days.reduce((total, day) => total + day[key], 0);
  return {
    bookings: sum("bookings"),
    cancelled: sum("cancelled"),
    noShows: sum("noShows"),
    waited: sum("waited"),
    placed: sum("placed"),
  };
}

/** The counts by day, by week from Monday or by month: the finest that makes few enough intervals. */
export function intervalsOf(first: number, last: number, counts: readonly DayCounts[]): Interval[] {
  const days = daysBetween(first, last);
  const weeks = days.filter((day) => day === first || weekdayOf(day) === 1);
  const months = days.filter((day) => day === first || dateOfDay(day).endsWith("-01"));
  const starts = [days, weeks].find((each) => each.length <= MOST_INTERVALS) ?? months;
  return starts.map((start, index) => {
    const [from, to] = [dateOfDay(start), dateOfDay((starts[index + 1] ?? last + 1) - 1)];
    return { from, to, ...totalOf(counts.filter(({ date }) => from <= date && date <= to)) };
  });
}
