import type { Env } from "../../env.ts";
import { log } from "../../log.ts";
import { logProvider, type NotificationProvider } from "../notifications.ts";

/** By the value of NOTIFICATION_PROVIDER. */
export const NOTIFICATION_PROVIDERS = new Map<string, (env: Env) => NotificationProvider>([
  ["log", () => logProvider(log)],
]);

/** The name of a mail setting that is missing or wrong. */
export const wrongMailSetting = (env: Env): string | null =>
  NOTIFICATION_PROVIDERS.has(env.NOTIFICATION_PROVIDER || "log") ? null : "NOTIFICATION_PROVIDER";

export const notificationProviderOf = (env: Env): NotificationProvider =>
  NOTIFICATION_PROVIDERS.get(env.NOTIFICATION_PROVIDER || "log")?.(env) ?? logProvider(log);
