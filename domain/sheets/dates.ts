import { DAY_MS } from "../core/time/days.ts";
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
  const text = plain(cell).replace(WEEKDAY, "");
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

const either = (day: number | null): Readings => ({ dmy: day, mdy: day });

export function readDate(cell: string): Readings {
  const { date } = splitDateTime(cell);
  if (/^[3-9]\d{4}$/.test(date)) return either(Number(date) - SERIAL_OF_DAY_ZERO);
  const parts = date
    .replace(/^(?:令和|r)(\d{1,2})/, (_, year: string) => String(REIWA_YEAR_ZERO + Number(year)))
    .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3")
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:of|de)\b/g, "")
    .replace(/^(\d+)([a-z]{3,})(\d+)$/, "$1 $2 $3")
    .split(/[ ,./\-年月日]+/)
    .filter(Boolean);
  const [first = "", second = "", third = ""] = parts;
  if (parts.length !== 3 || !/^\d+$/.test(third)) return either(null);
  if (/^\d{4}$/.test(first) || date.includes("年") || Number(first) > 31) {
    return either(third.length > 2 ? null : dayFrom(first, monthOf(second) || Number(second), Number(third)));
  }
  if (monthOf(second)) return either(dayFrom(third, monthOf(second), Number(first)));
  if (monthOf(first)) return either(dayFrom(third, monthOf(first), Number(second)));
  return { dmy: dayFrom(third, Number(second), Number(first)), mdy: dayFrom(third, Number(first), Number(second)) };
}

export const isAmbiguous = ({ dmy, mdy }: Readings): boolean => dmy !== null && mdy !== null && dmy !== mdy;

/** The order that some dates prove and none contradicts. */
export function provenOrder(dates: readonly Readings[]): DateOrder | undefined {
  const isDayFirst = dates.some(({ dmy, mdy }) => dmy !== null && mdy === null);
  const isMonthFirst = dates.some(({ dmy, mdy }) => mdy !== null && dmy === null);
  if (isDayFirst === isMonthFirst) return undefined;
  return isDayFirst ? "dmy" : "mdy";
}
