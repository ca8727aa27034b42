// Days, clock times, lengths and zones: the part of format.ts that the guest's first screen loads.
import { MINUTE_MS } from "../../domain/core/time/days.ts";
import { regionalLocale } from "./locale.ts";

export type Instant = string | number;

export const isJapanese = regionalLocale.startsWith("ja");

const CLOCK = { timeStyle: "short" } as const;
export const SHORT_DATE = { weekday: "short", day: "numeric", month: "short", year: "numeric" } as const;
/** Japanese writes `2038年6月15日(火)` at any length. */
export const LONG_DATE: Intl.DateTimeFormatOptions = isJapanese ? SHORT_DATE : { dateStyle: "full" };
/** Browsers still list these zones under the cities' former names. */
const RENAMED_CITIES: Record<string, string> = {
  Calcutta: "Kolkata",
  Katmandu: "Kathmandu",
  Kiev: "Kyiv",
  Rangoon: "Yangon",
  Saigon: "Ho Chi Minh City",
};

// Making a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(timeZone: string, options: Intl.DateTimeFormatOptions, tag = regionalLocale): Intl.DateTimeFormat {
  const key = JSON.stringify([timeZone, options, tag]);
  const made = formatters.get(key) ?? new Intl.DateTimeFormat(tag, { ...options, timeZone });
  formatters.set(key, made);
  return made;
}

export const formatInstant = (instant: Instant, zone: string, options: Intl.DateTimeFormatOptions): string =>
  formatter(zone, options).format(new Date(instant));

const partOf = (parts: Intl.DateTimeFormatPart[], type: string): string =>
  parts.find((part) => part.type === type)?.value ?? "";

const zoneName = (instant: Instant, zone: string, timeZoneName: "short" | "longGeneric"): string =>
  partOf(formatter(zone, { timeZoneName }).formatToParts(new Date(instant)), "timeZoneName");

const browserZone: string | undefined = new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The reader's own zone. */
export const localZone: string = browserZone && /^(?!Etc\/Unknown)[A-Z]/.test(browserZone) ? browserZone : "UTC";

/** The calendar date that an instant falls on in a zone, as `2038-06-15`. */
export function dateIn(instant: Instant, zone: string): string {
  const numeric = formatter(zone, { year: "numeric", month: "2-digit", day: "2-digit" }, "en");
  const parts = numeric.formatToParts(new Date(instant));
  return ["year", "month", "day"].map((type) => partOf(parts, type)).join("-");
}

/** From 0 to 23. */
export const hourIn = (instant: Instant, zone: string): number =>
  Number(formatter(zone, { hour: "numeric", hourCycle: "h23" }, "en").format(new Date(instant)));

/** A calendar date, which has no zone. */
export const formatDay = (date: string, options: Intl.DateTimeFormatOptions = LONG_DATE): string =>
  formatInstant(date, "UTC", options);

/** `Tuesday 15 June`, or `6月15日(火)`. */
export const formatDayOfYear = (date: string): string =>
  formatDay(date, { weekday: isJapanese ? "short" : "long", month: "long", day: "numeric" });

/** A time that the clock shows twice, on the night it goes back, is followed by its zone's abbreviation. */
export function formatTime(instant: Instant, zone: string): string {
  const instantMs = new Date(instant).getTime();
  const clock = (minutes: number): string => formatInstant(instantMs + minutes * MINUTE_MS, zone, CLOCK);
  const time = clock(0);
  const isRepeated = [30, 60, 120].some((shift) => clock(shift) === time || clock(-shift) === time);
  return isRepeated ? `${time} ${zoneName(instant, zone, "short")}` : time;
}

/** `1 hr 30 min`. */
export function formatDuration(minutes: number): string {
  const amounts = { hour: Math.floor(minutes / 60), minute: minutes % 60 };
  const length = Object.entries(amounts)
    .filter(([unit, amount]) => amount > 0 || (minutes === 0 && unit === "minute"))
    .map(([unit, amount]) => amount.toLocaleString(regionalLocale, { style: "unit", unit }))
    .join(" ");
  return isJapanese ? length.replaceAll(" ", "") : length;
}

/** `America/New_York` as `New York`. */
export function zoneCity(zone: string): string {
  // The signs of `Etc/GMT+5` and its kin are the reverse of what people expect.
  if (zone.startsWith("Etc/")) return zoneName(0, zone, "short");
  if (isJapanese && zone === "Asia/Tokyo") return "東京";
  const city = zone.slice(zone.lastIndexOf("/") + 1).replaceAll("_", " ");
  return RENAMED_CITIES[city] ?? city;
}

/** `Central European Time (Berlin)`. */
export function formatZone(zone: string, at: Instant = Date.now()): string {
  if (!/^(?!Etc).+\//.test(zone)) return zoneCity(zone);
  // Intl adds a place of its own where the name alone would be ambiguous on that date.
  const name = zoneName(at, zone, "longGeneric").replace(/\s*[(（].*[)）]$/, "");
  // Intl has no Japanese names for cities, and Japan has one zone.
  return isJapanese && zone === "Asia/Tokyo" ? "日本時間" : `${name} (${zoneCity(zone)})`;
}
