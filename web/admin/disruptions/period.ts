import {
  DAY_MINUTES,
  dateOfDay,
  dayOfDate,
  minuteOfTime,
  type Span,
  timeOfMinute,
} from "../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../domain/core/time/zones.ts";

/** Time away as typed, on one zone's clock. Without a last day it ends on its first. */
export interface Period {
  firstDay: string;
  from: string;
  until: string;
  lastDay: string;
}

export interface Fault {
  field: "from" | "until" | "lastDay";
  fault: "badTime" | "endsFirst" | "badDay" | "tooLong";
}

const TIME = /^([01]\d|2[0-3]):[0-5]\d$/;

export function periodOf({ fromMs, toMs }: Span, zone: string): Period {
  const [start, end] = [wallTimeOf(zone, fromMs), wallTimeOf(zone, toMs)];
  const lastDay = end.minute === 0 ? end.day - 1 : end.day;
  return {
    firstDay: dateOfDay(start.day),
    from: timeOfMinute(start.minute),
    until: timeOfMinute(end.minute || DAY_MINUTES),
    lastDay: lastDay > start.day ? dateOfDay(lastDay) : "",
  };
}

export function readPeriod({ firstDay, from, until, lastDay }: Period, zone: string, mostDays: number): Span | Fault {
  if (!TIME.test(from)) return { field: "from", fault: "badTime" };
  if (!TIME.test(until) && until !== "24:00") return { field: "until", fault: "badTime" };
  const [first, last] = [dayOfDate(firstDay), dayOfDate(lastDay || firstDay)];
  if (!(last >= first)) return { field: "lastDay", fault: "badDay" };
  if (last - first >= mostDays) return { field: "lastDay", fault: "tooLong" };
  const span = { fromMs: instantOf(zone, first, minuteOfTime(from)), toMs: instantOf(zone, last, minuteOfTime(until)) };
  return span.fromMs < span.toMs ? span : { field: "until", fault: "endsFirst" };
}
