import { accountStrings } from "../accounts/strings.ts";
import { bookingStrings } from "../booking/strings.ts";
import { brandingStrings } from "../branding/strings.ts";
import { catalogStrings } from "../catalog/strings.ts";
import { LOCALES, type Locale } from "../core/locale.ts";
import type { Describe, ErrorCode, Problem, Reason } from "../core/refusal.ts";
import { coreStrings } from "../core/strings.ts";
import { fill } from "../core/text/fill.ts";
import { customerStrings } from "../customers/strings.ts";
import { disruptionStrings } from "../disruptions/strings.ts";
import { embeddingStrings } from "../embedding/strings.ts";
import { fairUseStrings } from "../fair-use/strings.ts";
import { feedStrings } from "../feeds/strings.ts";
import { firstRunStrings } from "../first-run/strings.ts";
import { handbookStrings } from "../handbook/strings.ts";
import { kioskStrings } from "../kiosks/strings.ts";
import { liveStrings } from "../live/strings.ts";
import { noticeStrings } from "../notices/strings.ts";
import { backupStrings } from "../operations/backup/strings.ts";
import { outsideCalendarStrings } from "../outside-calendars/strings.ts";
import { planStrings } from "../plans/strings.ts";
import { scheduleStrings } from "../schedule/strings.ts";
import { sheetStrings } from "../sheets/strings.ts";
import { teamStrings } from "../team/strings.ts";
import { webhookStrings } from "../webhooks/strings.ts";

/** A feature that is left out here fails the type check. */
const reasonsIn = (locale: Locale): Record<Reason, string> => ({
  ...coreStrings[locale].reasons,
  ...catalogStrings[locale].reasons,
  ...scheduleStrings[locale].reasons,
  ...bookingStrings[locale].reasons,
  ...planStrings[locale].reasons,
  ...customerStrings[locale].reasons,
  ...accountStrings[locale].reasons,
  ...brandingStrings[locale].reasons,
  ...embeddingStrings[locale].reasons,
  ...fairUseStrings[locale].reasons,
  ...disruptionStrings[locale].reasons,
  ...firstRunStrings[locale].reasons,
  ...feedStrings[locale].reasons,
  ...handbookStrings[locale].reasons,
  ...kioskStrings[locale].reasons,
  ...liveStrings[locale].reasons,
  ...noticeStrings[locale].reasons,
  ...backupStrings[locale].reasons,
  ...outsideCalendarStrings[locale].reasons,
  ...sheetStrings[locale].reasons,
  ...teamStrings[locale].reasons,
  ...webhookStrings[locale].reasons,
});

export const REASONS = Object.fromEntries(LOCALES.map((locale) => [locale, reasonsIn(locale)])) as Record<
  Locale,
  Record<Reason, string>
>;

export const titleOf = (code: ErrorCode, locale: Locale): string => coreStrings[locale].titles[code];

/** A problem as a sentence. */
export function detailOf({ reason, values = {} }: Problem, locale: Locale): string {
  const { terms } = coreStrings[locale];
  const worded = Object.entries(values).map(([name, value]) => [name, terms[name]?.[value] ?? value]);
  return fill(REASONS[locale][reason], Object.fromEntries(worded));
}

export const describeIn =
  (locale: Locale): Describe =>
  (problem) =>
    detailOf(problem, locale);
