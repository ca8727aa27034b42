import { readZone } from "../domain/schedule/zones.ts";
import { wrongCalendarSetting } from "./delivery/calendar/providers.ts";
import { wrongMailSetting } from "./delivery/mail/providers.ts";
import type { Env } from "./env.ts";
import { wrongAllowance } from "./http/limits/allowances.ts";
import { retentionDaysOf } from "./privacy/retention.ts";
import { issuerOf } from "./team/access.ts";

const isWebAddress = (text: string): boolean => /^https?:$/.test(URL.parse(text)?.protocol ?? "");

/** The name of a setting that is missing or wrong; null when all are usable. */
export function wrongSetting(env: Env): string | null {
  if (!env.LINK_SECRET) return "LINK_SECRET";
  if (env.BOOKING_BASE_URL && !isWebAddress(env.BOOKING_BASE_URL)) return "BOOKING_BASE_URL";
  if (env.DEFAULT_TIMEZONE && !readZone(env.DEFAULT_TIMEZONE)) return "DEFAULT_TIMEZONE";
  if (env.RETENTION_DAYS && retentionDaysOf(env) === null) return "RETENTION_DAYS";
  if (env.ACCESS_TEAM_DOMAIN ? !issuerOf(env.ACCESS_TEAM_DOMAIN) : env.ACCESS_AUDIENCE) return "ACCESS_TEAM_DOMAIN";
  if (env.ACCESS_TEAM_DOMAIN && !env.ACCESS_AUDIENCE) return "ACCESS_AUDIENCE";
  if (env.RATE_LIMITS && !["on", "off"].includes(env.RATE_LIMITS)) return "RATE_LIMITS";
  return wrongAllowance(env) ?? wrongMailSetting(env) ?? wrongCalendarSetting(env);
}
