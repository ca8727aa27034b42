// A booking must lie inside its service's hours too, so an extra shift can give the service a special date.
import { DAY_MINUTES, dayOfDate, minuteOfTime, timeOfMinute, weekdayOf } from "../core/time/days.ts";
import type { Resource } from "./resource.ts";
import type { ServiceSettings, WindowSettings } from "./service.ts";

type Shift = Resource["overrides"][number];
type Times = Shift["windows"][number];

/** Minutes from the midnight before the start. An end at or before the start is on the next day. */
function minutesOf({ start, end }: Times): [from: number, to: number] {
  const [from, to] = [minuteOfTime(start), minuteOfTime(end)];
  return [from, to > from ? to : to + DAY_MINUTES];
}

/** Moves the outer ends of the hours that a shift meets, so that their breaks and their starts stay as they are. */
function widened(windows: WindowSettings[], shift: Times, terms: WindowSettings, length: number): WindowSettings[] {
  const [from, to] = minutesOf(shift);
  const met = windows
    .filter((window) => window.capacity !== 0 && minutesOf(window)[0] <= to && from <= minutesOf(window)[1])
    .sort((a, b) => minutesOf(a)[0] - minutesOf(b)[0]);
  if (met.length === 0) return [...windows, { ...terms, start: shift.start, end: shift.end }];
  const closes = Math.max(...met.map((window) => minutesOf(window)[1]));
  return windows.map((window) => {
    if (!met.includes(window)) return window;
    const [start, end] = minutesOf(window);
    const interval = window.intervalMinutes ?? length;
    const earlier =
      window === met[0] && from < start ? start - Math.floor((start - from) / interval) * interval : start;
    const isLater = end === closes && to > end;
    if ((isLater ? to : end) - earlier > DAY_MINUTES) return window;
    return { ...window, start: timeOfMinute(earlier), end: isLater ? shift.end : window.end };
  });
}

/**
 * The service with a special date that takes in the shift, or the same object if there is nothing to open. A class keeps
 * its timetable, and a service in another zone has other dates and times.
 */
export function openedFor<Opened extends ServiceSettings>(service: Opened, zone: string, shift: Shift): Opened {
  const { active, capacityUnit, timezone, rules, overrides, duration } = service;
  const usual = rules.find(({ capacity }) => capacity !== 0);
  if (!active || capacityUnit !== "bookings" || timezone !== zone || !usual) return service;
  const { date } = shift;
  const { weekdays: _, ...terms } = usual;
  const before =
    overrides.find((each) => each.date === date)?.windows ??
    rules.flatMap(({ weekdays, ...window }) => (weekdays.includes(weekdayOf(dayOfDate(date))) ? window : []));
  const windows = shift.windows.reduce((open, times) => widened(open, times, terms, duration.default), before);
  if (windows.every(({ start, end }, index) => start === before[index]?.start && end === before[index]?.end))
    return service;
  return { ...service, overrides: [...overrides.filter((each) => each.date !== date), { date, windows }] };
}
