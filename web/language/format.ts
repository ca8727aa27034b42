// Dates, times and lengths as people read them. An instant is an ISO string or milliseconds; a date is `2038-06-15`.
import { dateIn, formatInstant, formatTime, type Instant, isJapanese, LONG_DATE, SHORT_DATE } from "./clock.ts";

export * from "./clock.ts";

export const BEFORE_TIME = isJapanese ? " " : ", ";
const UNTIL = isJapanese ? "～" : " – ";

export const formatDate = (instant: Instant, zone: string): string => formatInstant(instant, zone, LONG_DATE);

export const formatShortDate = (instant: Instant, zone: string): string => formatInstant(instant, zone, SHORT_DATE);

export const formatDateTime = (instant: Instant, zone: string): string =>
  `${formatShortDate(instant, zone)}${BEFORE_TIME}${formatTime(instant, zone)}`;

/** `10:00 – 10:30`. An end on another day comes with its date. */
export function formatTimeRange(start: Instant, end: Instant, zone: string): string {
  const formatEnd = dateIn(start, zone) === dateIn(end, zone) ? formatTime : formatDateTime;
  return `${formatTime(start, zone)}${UNTIL}${formatEnd(end, zone)}`;
}

export const formatWhen = (start: Instant, end: Instant, zone: string): string =>
  `${formatDate(start, zone)}${BEFORE_TIME}${formatTimeRange(start, end, zone)}`;
