import { isEmail } from "../../domain/core/text/contact.ts";
import { DRY_PROVIDER } from "../../domain/notices/settings.ts";
import type { Env } from "../platform/env.ts";
import { log } from "../platform/log.ts";
import { logProvider, type NotificationProvider } from "./notifications.ts";
import { addressIn, resendProvider } from "./resend.ts";

const resendUrlOf = (env: Env): string => env.RESEND_API_URL || "https://api.resend.com";

/** By the value of NOTIFICATION_PROVIDER. */
export const NOTIFICATION_PROVIDERS = new Map<string, (env: Env) => NotificationProvider>([
  [DRY_PROVIDER, () => logProvider(log)],
  [
    "resend",
    (env) =>
      resendProvider({
        apiKey: env.RESEND_API_KEY?.trim() ?? "",
        sender: env.MAIL_FROM?.trim() ?? "",
        apiUrl: resendUrlOf(env),
      }),
  ],
]);

/** The name of a mail setting that is missing or wrong. */
export function wrongMailSetting(env: Env): string | null {
  if (!NOTIFICATION_PROVIDERS.has(env.NOTIFICATION_PROVIDER || DRY_PROVIDER)) return "NOTIFICATION_PROVIDER";
  if (env.NOTIFICATION_PROVIDER !== "resend") return null;
  // Anything else could not go in a header, and the resulting error might quote it.
  if (!/^[!-~]+$/.test(env.RESEND_API_KEY?.trim() ?? "")) return "RESEND_API_KEY";
  if (!isEmail(addressIn(env.MAIL_FROM?.trim() ?? ""))) return "MAIL_FROM";
  return /^https?:$/.test(URL.parse(resendUrlOf(env))?.protocol ?? "") ? null : "RESEND_API_URL";
}

export const notificationProviderOf = (env: Env): NotificationProvider =>
  NOTIFICATION_PROVIDERS.get(env.NOTIFICATION_PROVIDER || DRY_PROVIDER)?.(env) ?? logProvider(log);
