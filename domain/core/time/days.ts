// Calendar arithmetic that needs no zone. A day is counted from 1970-01-01.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MINUTES = 24 * 60;
export const DAY_MS = DAY_MINUTES * MINUTE_MS;

/** `2038-06-15` as a day. */
export const dayOfDate = (date: string): number => Date.parse(`${date}T00:00:00Z`) / DAY_MS;

export const isoOf = (instantMs: number): string => new Date(instantMs).toISOString();

export const isoOrNull = (instantMs: number | null = null): string | null =>
  instantMs === null ? null : isoOf(instantMs);

export const dateOfDay = (day: number): string => isoOf(day * DAY_MS).slice(0, 10);

/** ISO: Monday is 1. */
export const weekdayOf = (day: number): number => ((((day + 3) % 7) + 7) % 7) + 1;

/** Both ends included. */
export const daysBetween = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);

/** `09:30` as minutes from midnight. */
export const minuteOfTime = (time: string): number => Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));

export const timeOfMinute = (minute: number): string =>
  [Math.floor(minute / 60), minute % 60].map((part) => String(part).padStart(2, "0")).join(":");

/** `[fromMs, toMs)`. */
export interface Span {
  fromMs: number;
  toMs: number;
}

export const overlaps = (a: Span, b: Span): boolean => a.fromMs < b.toMs && b.fromMs < a.toMs;

export const contains = (outer: Span, inner: Span): boolean => outer.fromMs <= inner.fromMs && inner.toMs <= outer.toMs;

/** Later than anything that can be booked. */
export const FOREVER_MS = Date.UTC(9999, 0);
