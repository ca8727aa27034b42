import type { SavedService } from "../../../../domain/catalog/schemas.ts";
import type { ServiceSettings, WindowSettings } from "../../../../domain/catalog/service.ts";
import { DAY_MINUTES, DAY_MS, MINUTE_MS, minuteOfTime } from "../../../../domain/core/time/days.ts";
import { formatDuration, formatInstant } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import type { SummaryRow } from "../../../ui/SummaryList.tsx";
import { availability as text } from "../strings.ts";
import { type Hours, runsOvernight, type Times } from "./week.ts";

/** 4 January 1970 was a Sunday. */
export const formatWeekday = (weekday: number): string =>
  formatInstant((3 + weekday) * DAY_MS, "UTC", { weekday: "short" });

/** `Mon – Fri` for an unbroken run of three days or more, otherwise each by name. */
function formatWeekdays(weekdays: number[]): string {
  const [first, last] = [Math.min(...weekdays), Math.max(...weekdays)];
  if (weekdays.length > 2 && last - first + 1 === weekdays.length) {
    return text.range(formatWeekday(first), formatWeekday(last));
  }
  return weekdays.toSorted().map(formatWeekday).join(", ");
}

export const formatClock = (time: string): string =>
  formatInstant(minuteOfTime(time) * MINUTE_MS, "UTC", { timeStyle: "short" });

export function formatHours(window: Times): string {
  const end = minuteOfTime(window.end) % DAY_MINUTES === 0 ? text.midnight : formatClock(window.end);
  return text.range(formatClock(window.start), runsOvernight(window) ? text.nextDay(end) : end);
}

export const formatRule = (hours: Hours): string => `${formatWeekdays(hours.weekdays)} · ${formatHours(hours)}`;

/** How a window is filled: its grid, capacity and buffers. */
export function formatTerms(window: WindowSettings, service: ServiceSettings): string {
  const { intervalMinutes, capacity, bufferBeforeMinutes, bufferAfterMinutes } = window;
  const usualCapacity = service.capacityUnit === "bookings" ? Math.max(1, service.staff.length) : 1;
  const terms = [
    text.every(formatDuration(intervalMinutes ?? service.duration.default)),
    text.capacity[service.capacityUnit](capacity ?? usualCapacity),
    bufferBeforeMinutes > 0 && text.bufferBefore(formatDuration(bufferBeforeMinutes)),
    bufferAfterMinutes > 0 && text.bufferAfter(formatDuration(bufferAfterMinutes)),
  ];
  return terms.filter(Boolean).join(" · ");
}

export const formatNotice = (minutes: number): string =>
  minutes % DAY_MINUTES === 0 ? text.days(minutes / DAY_MINUTES) : formatDuration(minutes);

export function formatLengths({ min, max, step, default: usual }: SavedService["duration"]): string {
  if (min === max) return formatDuration(usual);
  return text.lengths(formatDuration(min), formatDuration(max), formatDuration(step), formatDuration(usual));
}

export const formatParties = ({ min, max }: SavedService["attendees"]): string =>
  min === max ? common.people(min) : text.parties(min, max);

export function limitsOf(service: SavedService): SummaryRow[] {
  const { attendees, leadMinutes, sameDayCutoff, horizonDays, changeCutoffMinutes: cutoffMinutes } = service;
  return [
    { label: common.labels.duration, value: formatLengths(service.duration) },
    { label: common.labels.attendees, value: formatParties(attendees) },
    { label: common.labels.mode, value: service.modes.map((mode) => common.modes[mode]).join(", ") },
    { label: text.confirmation, value: service.requiresConfirmation ? text.byStaff : text.atOnce },
    { label: text.lead, value: leadMinutes > 0 ? text.leadOf(formatNotice(leadMinutes)) : text.untilStart },
    { label: text.sameDay, value: sameDayCutoff && text.sameDayUntil(formatClock(sameDayCutoff)) },
    { label: text.horizon, value: horizonDays === null ? text.noHorizon : text.horizonOf(horizonDays) },
    {
      label: text.changes,
      value: cutoffMinutes > 0 ? text.changesUntil(formatNotice(cutoffMinutes)) : text.untilStart,
    },
  ];
}
