import { readZone } from "../../domain/core/time/zones.ts";
import { wrongTurnstileSetting } from "../fair-use/turnstile.ts";
import { wrongMailSetting } from "../notices/providers.ts";
import { retentionDaysOf } from "../operations/privacy/retention.ts";
import { wrongCalendarSetting } from "../outside-calendars/providers.ts";
import { wrongAllowance } from "../platform/allowances.ts";
import type { Env } from "../platform/env.ts";
import { issuerOf } from "../team/access.ts";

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
  return wrongAllowance(env) ?? wrongMailSetting(env) ?? wrongCalendarSetting(env) ?? wrongTurnstileSetting(env);
}
