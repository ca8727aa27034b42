import { DAY_MS, dateOfDay, weekdayOf } from "../core/time/days.ts";
import type { DateOrder } from "./limits.ts";

/** The day that a date means under each order; null where it is no date that way. */
export type Readings = Record<DateOrder, number | null>;

const MONTHS = [
  "january januar janvier enero",
  "february februar février febrero",
  "march märz mrz mars marzo",
  "april avril abril",
  "may mai mayo",
  "june juni juin junio",
  "july juli juillet julio",
  "august août agosto",
  "september septembre septiembre",
  "october oktober octobre octubre",
  "november novembre noviembre",
  "december dezember décembre diciembre",
].map((names) => names.split(" "));

const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun|dienstag|mittwoch|donnerstag|freitag|samstag|sonntag)[a-z]*|mo|di|mi|do|fr|sa|so)\b\.?,? ?| ?\((?:[月火水木金土日](?:曜日?)?|[a-z]{2,9})\)| ?[月火水木金土日]曜日?/g;
const TIME_AT_END = /(?:(?<=\d)t|,? (?:at |um )?|(?<=日))((?:午[前後])?\d{1,2}(?::\d\d|時| ?[ap]\.?m).*)$/;
const SERIAL = /^(\d{5})(?:[.,](\d+))?$/;
/** The serial number that spreadsheets give to 1970-01-01. */
const SERIAL_OF_DAY_ZERO = 25_569;
const REIWA_YEAR_ZERO = 2018;
/** Longer than any date or time; it bounds the work of the patterns. */
const LONGEST = 80;

/** Lower case, with plain digits, spaces and hyphens. */
export const plain = (cell: string): string =>
  cell
    .slice(0, LONGEST)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/\s+/g, " ")
    .replace(/^'/, "")
    .trim();

/** A date cell may carry a time of day too. */
export function splitDateTime(cell: string): { date: string; time: string | undefined } {
  // In ISO 8601 a minus after the time is an offset. Seconds keep it from being read as a range.
  const text = plain(cell)
    .replace(WEEKDAY, "")
    .replace(/(\dt\d\d:\d\d)(-\d\d:?\d\d)$/, "$1:00$2");
  const [, serial, fraction] = SERIAL.exec(text) ?? [];
  if (serial) return { date: serial, time: Number(fraction) > 0 ? `0.${fraction}000` : undefined };
  const match = TIME_AT_END.exec(text);
  return { date: text.slice(0, match?.index).trim(), time: match?.[1] };
}

function dayFrom(year: string, month: number, date: number): number | null {
  const fullYear = Number(year) + (year.length === 2 ? 2000 : 0);
  const moment = new Date(Date.UTC(fullYear, month - 1, date));
  const exists = moment.getUTCMonth() === month - 1 && moment.getUTCDate() === date;
  return exists && fullYear > 1970 && fullYear < 2300 ? moment.getTime() / DAY_MS : null;
}

/** 0 unless the word begins the name of exactly one month. */
function monthOf(word: string): number {
  const matches = MONTHS.map((names) => word.length >= 3 && names.some((name) => name.startsWith(word)));
  return matches.indexOf(true) === matches.lastIndexOf(true) ? matches.indexOf(true) + 1 : 0;
}

const either = (day: number | null): Readings => ({ dmy: day, mdy: day, ymd: day });

const partsOf = (date: string): string[] =>
  date
    .replace(/^(?:令和|r)(\d{1,2})/, (_, year: string) => String(REIWA_YEAR_ZERO + Number(year)))
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|de)\b/g, "")
    .replace(/^(\d+)([a-z]{3,})(\d+)$/, "$1 $2 $3")
    .split(/[ ,./\-年月日]+/)
    .filter(Boolean);

function readYearLast(first: string, second: string, year: string): Readings {
  if (monthOf(second)) return either(dayFrom(year, monthOf(second), Number(first)));
  if (monthOf(first)) return either(dayFrom(year, monthOf(first), Number(second)));
  return {
    dmy: dayFrom(year, Number(second), Number(first)),
    mdy: dayFrom(year, Number(first), Number(second)),
    ymd: first.length === 2 && year.length <= 2 ? dayFrom(first, Number(second), Number(year)) : null,
  };
}

/** The first such day from `fromDay` on. */
function readWithoutYear(date: string, fromDay: number): Readings {
  const [first = "", second = ""] = partsOf(date);
  const year = Number(dateOfDay(fromDay).slice(0, 4));
  const years = [year, year + 1].map((each) => readYearLast(first, second, String(each)));
  const next = (order: DateOrder): number | null =>
    years.map((readings) => readings[order]).find((day) => day !== null && day >= fromDay) ?? null;
  return date.includes("月") ? either(next("mdy")) : { dmy: next("dmy"), mdy: next("mdy"), ymd: next("mdy") };
}

/** A date without a year is read only where `fromDay` says from when on such dates run. */
export function readDate(cell: string, fromDay?: number): Readings {
  const { date } = splitDateTime(cell);
  if (/^[3-9]\d{4}$/.test(date)) return either(Number(date) - SERIAL_OF_DAY_ZERO);
  const parts = partsOf(date);
  if (parts.length === 2 && fromDay !== undefined && !date.includes("年")) return readWithoutYear(date, fromDay);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3 || !/^\d+$/.test(third)) return either(null);
  if (/^\d{4}$/.test(first) || date.includes("年") || Number(first) > 31) {
    return either(third.length > 2 ? null : dayFrom(first, monthOf(second) || Number(second), Number(third)));
  }
  return readYearLast(first, second, third);
}

export const anyDayOf = ({ dmy, mdy, ymd }: Readings): number | null => dmy ?? mdy ?? ymd;

export const isDate = (cell: string): boolean => anyDayOf(readDate(cell)) !== null;

/** The year after it has a 29 February. */
const BEFORE_LEAP_YEAR = Date.UTC(2023, 0) / DAY_MS;

export const lacksYear = (cell: string): boolean =>
  !isDate(cell) && anyDayOf(readDate(cell, BEFORE_LEAP_YEAR)) !== null;

const WEEKDAYS = ["月 mon", "火 tue", "水 wed", "木 thu", "金 fri", "土 sat", "日 sun"];

/** False where the cell names another day of the week. */
export function fitsWeekday(cell: string, day: number): boolean {
  const named = plain(cell).match(WEEKDAY)?.[0].replace("曜日", "") ?? "";
  const index = WEEKDAYS.findIndex((names) => names.split(" ").some((name) => named.includes(name)));
  return index < 0 || index + 1 === weekdayOf(day);
}

export const isAmbiguous = ({ dmy, mdy }: Readings): boolean => dmy !== null && mdy !== null && dmy !== mdy;
