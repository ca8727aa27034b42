import type { BlackoutView } from "../../../../domain/catalog/schemas.ts";
import { DAY_MINUTES, dayOfDate, isoOf, minuteOfTime } from "../../../../domain/core/time/days.ts";
import { instantOf } from "../../../../domain/core/time/zones.ts";
import { isTime } from "../parts/week.ts";

/** A closure's time as typed. Without a last day it ends on its first. */
export interface Period {
  length: "wholeDays" | "betweenTimes";
  firstDay: string;
  lastDay: string;
  startTime: string;
  endTime: string;
}

export type PeriodField = Exclude<keyof Period, "length">;

const DATE = /^(19|2\d)\d\d-\d\d-\d\d$/;

/** Its instants on the zone's clock, or the fields at fault. */
export function readPeriod(period: Period, zone: string): Pick<BlackoutView, "startsAt" | "endsAt"> | PeriodField[] {
  const { firstDay, startTime, endTime } = period;
  const lastDay = period.lastDay || firstDay;
  const hasTimes = period.length === "betweenTimes";
  const faults: PeriodField[] = [];
  if (!DATE.test(firstDay)) faults.push("firstDay");
  if (hasTimes && !isTime(startTime)) faults.push("startTime");
  if (period.lastDay && (!DATE.test(lastDay) || lastDay < firstDay)) faults.push("lastDay");
  if (hasTimes && !isTime(endTime)) faults.push("endTime");
  if (faults.length > 0) return faults;
  const fromMs = instantOf(zone, dayOfDate(firstDay), hasTimes ? minuteOfTime(startTime) : 0);
  const toMs = instantOf(zone, dayOfDate(lastDay), hasTimes ? minuteOfTime(endTime) : DAY_MINUTES);
  return fromMs < toMs ? { startsAt: isoOf(fromMs), endsAt: isoOf(toMs) } : [hasTimes ? "endTime" : "lastDay"];
}
