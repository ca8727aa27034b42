import type { Resource } from "../catalog/resource.ts";
import type { Service, WindowSettings } from "../catalog/service.ts";
import {
  contains,
  dateOfDay,
  dayOfDate,
  daysBetween,
  MINUTE_MS,
  minuteOfTime,
  type Span,
  weekdayOf,
} from "../core/time/days.ts";
import { dayOf, instantOf } from "../core/time/zones.ts";

/** Opening hours on one day, resolved to instants. */
export interface Window extends Span {
  intervalMs: number;
  bufferBeforeMinutes: number;
  bufferAfterMinutes: number;
  capacity: number;
}

export const isOnGrid = ({ fromMs, intervalMs }: Window, startsAtMs: number): boolean =>
  (startsAtMs - fromMs) % intervalMs === 0;

type ShiftHours = Pick<WindowSettings, "start" | "end">;

/** An end at or before the start runs into the next day. */
export function spanOfHours(zone: string, day: number, hours: ShiftHours): Span {
  const [start, end] = [minuteOfTime(hours.start), minuteOfTime(hours.end)];
  return { fromMs: instantOf(zone, day, start), toMs: instantOf(zone, end <= start ? day + 1 : day, end) };
}

export function capacityOf(service: Pick<Service, "capacityUnit" | "staff">, window: WindowSettings): number {
  return window.capacity ?? (service.capacityUnit === "bookings" ? Math.max(1, service.staff.length) : 1);
}

type Opening = Omit<Service, "id" | "position">;

function settingsOn(service: Opening, day: number): WindowSettings[] {
  if (service.overrides.length > 0) {
    const date = dateOfDay(day);
    const override = service.overrides.find((each) => each.date === date);
    if (override) return override.windows;
  }
  return service.rules.filter((rule) => rule.weekdays.includes(weekdayOf(day)));
}

/** The windows that start on a day. */
export function windowsOn(service: Opening, day: number): Window[] {
  return settingsOn(service, day).map((settings) => ({
    ...spanOfHours(service.timezone, day, settings),
    intervalMs: (settings.intervalMinutes ?? service.duration.default) * MINUTE_MS,
    bufferBeforeMinutes: settings.bufferBeforeMinutes,
    bufferAfterMinutes: settings.bufferAfterMinutes,
    capacity: capacityOf(service, settings),
  }));
}

/** The window with any room that lies closest to an appointment; of two as close, the roomier. */
export function nearestWindow(service: Service, { fromMs, toMs }: Span): Window | undefined {
  const day = dayOf(service.timezone, fromMs);
  const openOn = (days: number[]): Window[] =>
    days.flatMap((each) => windowsOn(service, each)).filter(({ capacity }) => capacity > 0);
  const near = openOn(daysBetween(day - 7, day + 7));
  // A service with special dates alone, or a long holiday, may have none within a week.
  const special = (): number[] => service.overrides.map(({ date }) => dayOfDate(date));
  const around = (days: number[]): number[] =>
    [Math.min(day, ...days) - 7, Math.max(day, ...days) + 1].flatMap((first) => daysBetween(first, first + 6));
  const windows = near.length > 0 ? near : openOn([...special(), ...around(special())]);
  const gapOf = (window: Window): number => Math.max(window.fromMs - toMs, fromMs - window.toMs, 0);
  return windows.sort((a, b) => gapOf(a) - gapOf(b) || b.capacity - a.capacity)[0];
}

/** Spans that touch or overlap, as one. */
export function joined(spans: readonly Span[]): Span[] {
  const whole: Span[] = [];
  for (const { fromMs, toMs } of spans.toSorted((a, b) => a.fromMs - b.fromMs)) {
    const last = whole.at(-1);
    if (last && fromMs <= last.toMs) last.toMs = Math.max(last.toMs, toMs);
    else whole.push({ fromMs, toMs });
  }
  return whole;
}

const WHOLE_DAY = [{ start: "00:00", end: "24:00" }];

function oneOffShifts({ overrides }: Resource, day: number): ShiftHours[] | undefined {
  if (overrides.length === 0) return undefined;
  const date = dateOfDay(day);
  return overrides.find((each) => each.date === date)?.windows;
}

/**
 * A resource's hours that start on these days, with one-off shifts in place of their dates' own. A shift does not end
 * at a rule's edge. One without weekly hours is there all day on any other date or, given `whenNeeded`, at those times.
 */
export function shiftsOn(resource: Resource, days: number[], whenNeeded?: readonly Span[]): Span[] {
  const spans = days.flatMap((day) => {
    const own =
      oneOffShifts(resource, day) ?? resource.hours?.filter((hours) => hours.weekdays.includes(weekdayOf(day)));
    const shifts = (own ?? WHOLE_DAY).map((hours) => spanOfHours(resource.timezone, day, hours));
    if (own || !whenNeeded) return shifts;
    return shifts.flatMap(({ fromMs, toMs }) =>
      whenNeeded.map((needed) => ({ fromMs: Math.max(fromMs, needed.fromMs), toMs: Math.min(toMs, needed.toMs) })),
    );
  });
  return joined(spans.filter(({ fromMs, toMs }) => fromMs < toMs));
}

/** Hours that began the day before may still be running. */
const daysReaching = (zone: string, { fromMs, toMs }: Span): number[] =>
  daysBetween(dayOf(zone, fromMs) - 1, dayOf(zone, toMs));

/** `shiftsOn` for every day whose hours can reach into a span. They are not cut to it. */
export const shiftsIn = (resource: Resource, span: Span, whenNeeded?: readonly Span[]): Span[] =>
  shiftsOn(resource, daysReaching(resource.timezone, span), whenNeeded);

/** Whether a one-off shift or day off, rather than the weekly hours, leaves an appointment out. */
export function isOffByOverride(resource: Resource, appointment: Span): boolean {
  const holds = (shifts: Span[]): boolean => shifts.some((shift) => contains(shift, appointment));
  if (resource.overrides.length === 0 || holds(shiftsIn(resource, appointment))) return false;
  const isSpecial = oneOffShifts(resource, dayOf(resource.timezone, appointment.fromMs)) !== undefined;
  return isSpecial || holds(shiftsIn({ ...resource, overrides: [] }, appointment));
}
