import { MINUTE_MS } from "../../../domain/core/time/days.ts";
import { formatInstant } from "../../language/format.ts";
import { regionalLocale } from "../../language/locale.ts";
import { insights as text } from "./strings.ts";

const numbers = new Intl.NumberFormat(regionalLocale, { maximumFractionDigits: 1 });
const percents = new Intl.NumberFormat(regionalLocale, { style: "percent" });
const dates = new Intl.DateTimeFormat(regionalLocale, { timeZone: "UTC", day: "numeric", month: "short" });

export const formatCount = (count: number): string => numbers.format(count);

export const formatHourCount = (minutes: number): string => numbers.format(minutes / 60);

export const formatShare = (part: number, whole: number): string => text.shareOf(formatCount(part), formatCount(whole));

/** A little is never shown as nothing. */
export function formatPercent(part: number, whole: number): string {
  if (whole === 0) return "–";
  return part > 0 && part / whole < 0.005 ? `<${percents.format(0.01)}` : percents.format(part / whole);
}

export const formatHour = (hour: number): string => formatInstant(hour * 60 * MINUTE_MS, "UTC", { hour: "numeric" });

export const formatDates = (from: string, to: string): string => dates.formatRange(new Date(from), new Date(to));
