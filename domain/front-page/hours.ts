import type { Catalog } from "../catalog/catalog.ts";
import type { WeeklyHours } from "../catalog/resource.ts";
import { minuteOfTime, timeOfMinute } from "../core/time/days.ts";

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];
const DAY_MINUTES = 24 * 60;

type Shift = Omit<WeeklyHours, "weekdays">;

/** Hours that touch are joined. An end before its start lies on the next day. */
function joined(shifts: Shift[]): Shift[] {
  const spans: { from: number; to: number }[] = [];
  for (const { start, end } of shifts.toSorted((one, other) => one.start.localeCompare(other.start))) {
    const from = minuteOfTime(start);
    const to = minuteOfTime(end) + (end <= start ? DAY_MINUTES : 0);
    const last = spans.at(-1);
    if (last && from <= last.to) last.to = Math.min(Math.max(last.to, to), last.from + DAY_MINUTES);
    else spans.push({ from, to });
  }
  return spans.map(({ from, to }) => ({
    start: timeOfMinute(from),
    end: timeOfMinute(to > DAY_MINUTES ? to - DAY_MINUTES : to),
  }));
}

export interface OpeningHours {
  timezone: string;
  /** From Monday to Sunday. */
  days: Shift[][];
}

/** The business's hours, or lacking those, when any of its services is open. Null if they share no zone. */
export function openingHoursOf({ settings: { business }, services }: Catalog): OpeningHours | null {
  const offered = [...services.values()].filter(({ active }) => active);
  const rows = business.hours ?? offered.flatMap(({ rules }) => rules.filter(({ capacity }) => capacity !== 0));
  const [timezone, other] = business.hours ? [business.timezone] : new Set(offered.map((each) => each.timezone));
  if (!timezone || other || rows.length === 0) return null;
  return { timezone, days: WEEKDAYS.map((day) => joined(rows.filter(({ weekdays }) => weekdays.includes(day)))) };
}
