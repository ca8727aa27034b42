import { DAY_MINUTES, DAY_MS, MINUTE_MS } from "../core/time/days.ts";
import { offsetMinutesAt } from "../core/time/offsets.ts";
import { plain } from "./dates.ts";

export interface Clock {
  minute: number;
  /** Where the cell states one. */
  offsetMinutes: number | null;
}

const CLOCK =
  /^(午前|午後)? ?(\d{1,2})(?:[:.h時]?(\d\d)|時(\d)(?=分)|時(半)|時| ?h)?分?(?::00(?:\.0+)?|0?0秒)? ?(?:([ap])\.? ?(?:m\.?)?|uhr|h|hrs)?$/;
/** A bare minus is left out, since `9:00-10:00` is a range. */
const STATED_OFFSET = /(?:z|(?:utc|gmt)(?:[+-][\d:]+)?|\+[\d:]+|(?<=:\d\d:[\d.]+)-\d\d:?\d\d)$/;
/** Spreadsheets put their day zero before a bare time. */
const DAY_ZERO = /^(?:1899-12-3[01]|190[04]-01-0[01]|1970-01-01|30[./]12[./]1899|12\/30\/1899)[ t]/;

/** `UTC+02:00`, `+0900` or `Z`, in minutes. */
export function readOffset(cell: string): number | null {
  const text = plain(cell);
  if (/^(?:z|utc|gmt)$/.test(text)) return 0;
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)? ?([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/.exec(text) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) : null;
}

function minuteOf(text: string): number | null {
  // A fraction of a day, unless it could be a time with a dot, such as 0.25.
  if (/^0[.,](?:\d|[6-9]\d|\d{3,})$/.test(text)) {
    const minutes = Number(text.replace(",", ".")) * DAY_MINUTES;
    return Math.abs(minutes - Math.round(minutes)) < 0.1 ? Math.round(minutes) : null;
  }
  if (text === "noon" || text === "正午") return 12 * 60;
  const match = CLOCK.exec(text);
  if (!match) return null;
  const [, japaneseHalf, hours, twoDigits, oneDigit, halfPast, half = japaneseHalf] = match;
  const [hour, minute] = [Number(hours), halfPast ? 30 : Number(twoDigits ?? oneDigit ?? 0)];
  const isAfternoon = half === "p" || half === "午後";
  if (hour > 23 || minute > 59 || (half && !isAfternoon && hour > 12) || (half === "午前" && hour === 12)) return null;
  return (half ? (hour % 12) + (isAfternoon ? 12 : 0) : hour) * 60 + minute;
}

export function readTime(cell: string): Clock | null {
  // In Japan "from" follows a start that has no end.
  const text = plain(cell)
    .replace(DAY_ZERO, "")
    .replace(/ ?[~〜]$/, "");
  const offset = STATED_OFFSET.exec(text);
  const minute = minuteOf(text.slice(0, offset?.index).trim());
  const offsetMinutes = offset && readOffset(offset[0]);
  return minute === null || (offset && offsetMinutes === null) ? null : { minute, offsetMinutes };
}

/** A cell that holds nothing but the half of the day. */
export function readHalf(cell: string): "am" | "pm" | null {
  const text = plain(cell).replace(/[. ]/g, "");
  return text === "am" || text === "午前" ? "am" : text === "pm" || text === "午後" ? "pm" : null;
}

/** A start, or a range such as `9:00–10:00`. In `2–3 pm` the start is unclear, so that stays whole and is refused. */
export function splitRange(cell: string): string[] {
  const text = plain(cell);
  // An end that has its own date may have hyphens too.
  const [, ...apart] = /^(.+?) ?(?:~|〜| - | to | bis ) ?(.+)$/.exec(text) ?? [];
  const parts = apart.length > 0 ? apart : text.split(/ ?- ?/);
  const [start = "", end = ""] = parts;
  const isRange = parts.length === 2 && !readTime(cell) && /[ap]\.?m|午/.test(start) === /[ap]\.?m|午/.test(end);
  return isRange ? parts : [cell];
}

export const wallMsOf = (day: number, minute: number): number => day * DAY_MS + minute * MINUTE_MS;

/** The offsets under which a zone's clocks show a wall time: none as they go forward, two as they go back. */
export function possibleOffsets(zone: string, wallMs: number): number[] {
  const near = new Set([wallMs - DAY_MS, wallMs + DAY_MS].map((instantMs) => offsetMinutesAt(zone, instantMs)));
  return [...near].filter((offset) => offsetMinutesAt(zone, wallMs - offset * MINUTE_MS) === offset);
}
