import { DAY_MS, daysBetween, weekdayOf } from "./days.ts";

/** The first day of a day's month, or of a month some way from it. */
export function monthStart(day: number, monthsLater = 0): number {
  const date = new Date(day * DAY_MS);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater) / DAY_MS;
}

export const monthEnd = (day: number, monthsLater = 0): number => monthStart(day, monthsLater + 1) - 1;

/** The same day of another month, or that month's last where it is shorter. */
export const addMonths = (day: number, months: number): number =>
  Math.min(monthStart(day, months) + day - monthStart(day), monthEnd(day, months));

export const weekStart = (day: number, firstWeekday: number): number => day - ((weekdayOf(day) - firstWeekday + 7) % 7);

/** Six weeks, which hold any month. */
export function weeksOf(day: number, firstWeekday: number): number[][] {
  const first = weekStart(monthStart(day), firstWeekday);
  return daysBetween(0, 5).map((week) => daysBetween(first + week * 7, first + week * 7 + 6));
}
