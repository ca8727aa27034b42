import type { Rule, WindowSettings } from "../../../../domain/catalog/service.ts";
import { DAY_MINUTES, minuteOfTime } from "../../../../domain/core/time/days.ts";

/** A stretch of opening hours within one day, in minutes from its midnight. */
export interface Bar {
  fromMinute: number;
  toMinute: number;
}

export type Times = Pick<WindowSettings, "start" | "end">;
export type Hours = Pick<Rule, "weekdays" | "start" | "end">;

export interface Weekday {
  /** ISO: Monday is 1. */
  weekday: number;
  /** What is open on this day, the end of last night's hours included. */
  bars: Bar[];
}

function barOf({ start, end }: Times): Bar {
  const fromMinute = minuteOfTime(start);
  const endMinute = minuteOfTime(end);
  return { fromMinute, toMinute: endMinute > fromMinute ? endMinute : endMinute + DAY_MINUTES };
}

const TIME = /^(([01]\d|2[0-3]):[0-5]\d|24:00)$/;

export const isTime = (typed: string): boolean => TIME.test(typed);

/** False while either is still being typed. */
export const areTimes = ({ start, end }: Times): boolean => isTime(start) && isTime(end);

export const runsOvernight = (window: Times): boolean => barOf(window).toMinute > DAY_MINUTES;

export function weekOf(rules: Hours[]): Weekday[] {
  const startingOn = (weekday: number): Hours[] =>
    rules.filter((rule) => rule.weekdays.includes(weekday)).sort((a, b) => a.start.localeCompare(b.start));

  return [1, 2, 3, 4, 5, 6, 7].map((weekday) => {
    const own = startingOn(weekday)
      .map(barOf)
      .map((bar) => ({ ...bar, toMinute: Math.min(bar.toMinute, DAY_MINUTES) }));
    const fromLastNight = startingOn(weekday === 1 ? 7 : weekday - 1)
      .filter(runsOvernight)
      .map((window) => ({ fromMinute: 0, toMinute: barOf(window).toMinute - DAY_MINUTES }));
    return { weekday, bars: [...fromLastNight, ...own] };
  });
}
