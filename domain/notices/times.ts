import type { Locale } from "../locale.ts";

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
