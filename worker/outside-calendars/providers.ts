import type { Env } from "../platform/env.ts";
import { type CalendarProvider, noCalendar } from "./channel.ts";
import { googleCalendar } from "./google.ts";
import { googleAccountOf, wrongGoogleSetting } from "./google-account.ts";

/** By the value of CALENDAR_PROVIDER. */
export const CALENDAR_PROVIDERS = new Map<string, (env: Env) => CalendarProvider>([
  ...["noop", "none", "mock"].map((name) => [name, () => noCalendar] as const),
  ["google", (env) => googleCalendar(googleAccountOf(env))],
]);

/** The name of a calendar setting that is missing or wrong. */
export function wrongCalendarSetting(env: Env): string | null {
  if (!CALENDAR_PROVIDERS.has(env.CALENDAR_PROVIDER || "noop")) return "CALENDAR_PROVIDER";
  return env.CALENDAR_PROVIDER === "google" ? wrongGoogleSetting(env) : null;
}

export const calendarProviderOf = (env: Env): CalendarProvider =>
  CALENDAR_PROVIDERS.get(env.CALENDAR_PROVIDER || "noop")?.(env) ?? noCalendar;
