import type { Resource } from "../catalog/resource.ts";
import type { Service, WindowSettings } from "../catalog/service.ts";
import { dateOfDay, dayOfDate, daysBetween, MINUTE_MS, minuteOfTime, type Span, weekdayOf } from "../core/time/days.ts";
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

/** An end at or before the start runs into the next day. */
function spanOfHours(zone: string, day: number, hours: { start: string; end: string }): Span {
  const [start, end] = [minuteOfTime(hours.start), minuteOfTime(hours.end)];
  return { fromMs: instantOf(zone, day, start), toMs: instantOf(zone, end <= start ? day + 1 : day, end) };
}

export function capacityOf(service: Pick<Service, "capacityUnit" | "staff">, window: WindowSettings): number {
  return window.capacity ?? (service.capacityUnit === "bookings" ? Math.max(1, service.staff.length) : 1);
}

function settingsOn(service: Service, day: number): WindowSettings[] {
  if (service.overrides.length > 0) {
    const date = dateOfDay(day);
    const override = service.overrides.find((each) => each.date === date);
    if (override) return override.windows;
  }
  return service.rules.filter((rule) => rule.weekdays.includes(weekdayOf(day)));
}

/** The windows that start on a day. */
export function windowsOn(service: Service, day: number): Window[] {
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

/** A resource's hours that start on these days. A shift does not end at a rule's edge. */
export function shiftsOn(resource: Resource, days: number[]): Span[] {
  const spans = days.flatMap((day) =>
    (resource.hours ?? [])
      .filter((hours) => hours.weekdays.includes(weekdayOf(day)))
      .map((hours) => spanOfHours(resource.timezone, day, hours)),
  );
  return joined(spans);
}
