import type { Locale } from "../core/locale.ts";

const MEMO_SIZE = 200;
const formats = new Map<string, Intl.DateTimeFormat>();

/** Remembered, since making a format costs more than writing a whole message. */
export function timeFormatOf(locale: Locale, timeZone: string): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone}`;
  let format = formats.get(key);
  if (!format) {
    if (formats.size >= MEMO_SIZE) formats.clear();
    format = new Intl.DateTimeFormat(locale, { dateStyle: "full", timeStyle: "short", timeZone });
    formats.set(key, format);
  }
  return format;
}

export function rangeTextOf(locale: Locale, timeZone: string, range: { startsAtMs: number; endsAtMs: number }): string {
  const format = timeFormatOf(locale, timeZone);
  if (locale !== "ja") return format.formatRange(range.startsAtMs, range.endsAtMs);
  // Intl's own Japanese range falls back to another style than its single times: 2038/6/15火曜日 9時00分.
  const [start, end] = [format.format(range.startsAtMs), format.format(range.endsAtMs)];
  const date = start.slice(0, start.lastIndexOf(" ") + 1);
  return `${start}～${end.replace(date, "")}`;
}
