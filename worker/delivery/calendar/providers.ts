import type { Env } from "../../env.ts";
import { type CalendarProvider, noCalendar } from "../calendar.ts";

/** By the value of CALENDAR_PROVIDER. */
export const CALENDAR_PROVIDERS = new Map<string, (env: Env) => CalendarProvider>(
  ["noop", "none", "mock"].map((name) => [name, () => noCalendar]),
);

/** The name of a calendar setting that is missing or wrong. */
export const wrongCalendarSetting = (env: Env): string | null =>
  CALENDAR_PROVIDERS.has(env.CALENDAR_PROVIDER || "noop") ? null : "CALENDAR_PROVIDER";

export const calendarProviderOf = (env: Env): CalendarProvider =>
  CALENDAR_PROVIDERS.get(env.CALENDAR_PROVIDER || "noop")?.(env) ?? noCalendar;
