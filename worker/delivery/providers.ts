import type { Env } from "../env.ts";
import { log } from "../log.ts";
import { type CalendarProvider, noCalendar } from "./calendar.ts";
import { logProvider, type NotificationProvider } from "./notifications.ts";

/** By the value of NOTIFICATION_PROVIDER. */
export const NOTIFICATION_PROVIDERS = new Map<string, (env: Env) => NotificationProvider>([
  ["log", () => logProvider(log)],
]);

/** By the value of CALENDAR_PROVIDER. */
export const CALENDAR_PROVIDERS = new Map<string, (env: Env) => CalendarProvider>([
  ["noop", () => noCalendar],
  ["none", () => noCalendar],
  ["mock", () => noCalendar],
]);

function pick<Provider>(providers: Map<string, (env: Env) => Provider>, name: string, env: Env): Provider {
  const create = providers.get(name);
  if (!create) throw new Error(`there is no provider "${name}"`);
  return create(env);
}

export const notificationProviderOf = (env: Env): NotificationProvider =>
  pick(NOTIFICATION_PROVIDERS, env.NOTIFICATION_PROVIDER || "log", env);

export const calendarProviderOf = (env: Env): CalendarProvider =>
  pick(CALENDAR_PROVIDERS, env.CALENDAR_PROVIDER || "noop", env);
