import type { Locale } from "../core/locale.ts";
import { occursTwice, offsetTextAt } from "../core/time/offsets.ts";

const MEMO_SIZE = 200;
const formats = new Map<string, Intl.DateTimeFormat>();

export interface Range {
  startsAtMs: number;
  endsAtMs: number;
}

/** Remembered, since making a format costs more than writing a whole message. */
export function timeFormatOf(locale: Locale, timeZone: string, hasDate = true): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone} ${hasDate}`;
  let format = formats.get(key);
  if (!format) {
    if (formats.size >= MEMO_SIZE) formats.clear();
    format = new Intl.DateTimeFormat(locale, { ...(hasDate && { dateStyle: "full" }), timeStyle: "short", timeZone });
    formats.set(key, format);
  }
  return format;
}

/** On the night when the clocks go back, a time that they show twice gets its offset from UTC. */
const markOf = (timeZone: string, instantMs: number): string =>
  occursTwice(timeZone, instantMs) ? ` ${offsetTextAt(timeZone, instantMs)}` : "";

export const timeTextOf = (locale: Locale, timeZone: string, instantMs: number): string =>
  timeFormatOf(locale, timeZone).format(instantMs) + markOf(timeZone, instantMs);

export function rangeTextOf(locale: Locale, timeZone: string, range: Range): string {
  const { startsAtMs, endsAtMs } = range;
  const isPlain = !occursTwice(timeZone, startsAtMs) && !occursTwice(timeZone, endsAtMs);
  if (locale !== "ja" && isPlain) return timeFormatOf(locale, timeZone).formatRange(startsAtMs, endsAtMs);
  const [start, end] = [timeTextOf(locale, timeZone, startsAtMs), timeTextOf(locale, timeZone, endsAtMs)];
  if (locale !== "ja") return `${start} – ${end}`;
  // Intl's own Japanese range falls back to another style than its single times: 2038/6/15火曜日 9時00分.
  return `${start}～${end.replace(start.slice(0, start.indexOf(" ") + 1), "")}`;
}

/** Without the date, for a part of a visit whose day has been given. */
export const clockRangeTextOf = (locale: Locale, timeZone: string, { startsAtMs, endsAtMs }: Range): string =>
  [startsAtMs, endsAtMs]
    .map((instantMs) => timeFormatOf(locale, timeZone, false).format(instantMs) + markOf(timeZone, instantMs))
    .join(locale === "ja" ? "～" : " – ");
