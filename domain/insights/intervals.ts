import { dateOfDay, dayOfDate, daysBetween, weekdayOf } from "../core/time/days.ts";
import type { Dates } from "../takings/period.ts";

/** More bars than this are hard to read at a glance. */
const MOST_INTERVALS = 14;

/** Days, weeks from Monday or months: the finest that makes few enough intervals. */
export function intervalsOf({ from, to }: Dates): Dates[] {
  const [first, last] = [dayOfDate(from), dayOfDate(to)];
  const days = daysBetween(first, last);
  const weeks = days.filter((day) => day === first || weekdayOf(day) === 1);
  const months = days.filter((day) => day === first || dateOfDay(day).endsWith("-01"));
  const starts = [days, weeks].find((each) => each.length <= MOST_INTERVALS) ?? months;
  return starts.map((start, index) => ({ from: dateOfDay(start), to: dateOfDay((starts[index + 1] ?? last + 1) - 1) }));
}
