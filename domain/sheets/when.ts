// A row's start and length, from however many cells state them.
import { isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import { DAY_MINUTES, MINUTE_MS } from "../core/time/days.ts";
import { isSameZone, readZone } from "../core/time/zones.ts";
import type { DateStyle } from "./date-order.ts";
import { anyDayOf, fitsWeekday, isDate, lacksYear, plain, readDate, splitDateTime } from "./dates.ts";
import { type Clock, possibleOffsets, readHalf, readOffset, readTime, splitRange, wallMsOf } from "./times.ts";
import { badCell, filled, readMinutes } from "./values.ts";
import type { Cells, Column } from "./vocabulary.ts";
import { zoneCalled } from "./zone-names.ts";

export interface When {
  startsAtMs: number;
  durationMinutes: number | undefined;
  /** The end has no date and an earlier time than the start, so it was taken for the next day's. */
  isOvernight: boolean;
}

const MIDNIGHT: Clock = { minute: 0, offsetMinutes: null };

function dayIn(column: Column, cell: string, { order, fromDay }: DateStyle): number | Refusal {
  const readings = readDate(cell, fromDay);
  const anyDay = order ? anyDayOf(readings) : (readings.dmy ?? readings.mdy);
  if (anyDay === null) return badCell(column, lacksYear(cell) ? "row_no_year" : "row_bad_date", cell);
  const day = order ? readings[order] : anyDay;
  if (day === null) return badCell(column, "row_other_order", cell);
  return fromDay !== undefined && !isDate(cell) && !fitsWeekday(cell, day)
    ? badCell(column, "row_other_weekday", cell)
    : day;
}

/** A time of day that may have its date in front. */
function momentIn(column: Column, cell: string, style: DateStyle): { clock: Clock; day?: number } | Refusal {
  const bare = readTime(cell);
  if (bare) return { clock: bare };
  const clock = readTime(splitDateTime(cell).time ?? "");
  // A workbook shows midnight as the bare date.
  if (!clock && !(column === "end" && isDate(cell) && splitDateTime(cell).time === undefined))
    return badCell(column, "row_bad_time", cell);
  const day = dayIn(column, cell, style);
  return isRefusal(day) ? day : { clock: clock ?? MIDNIGHT, day };
}

const NOON = 12 * 60;

/** Whether a time could be of either half of the day. */
const lacksHalf = ({ minute }: Clock, cell: string): boolean =>
  minute >= 60 && minute < NOON + 60 && !/\d ?[ap]\.?m|午/.test(plain(cell));

/** With the AM or PM that stands in a cell of its own. */
function inHalf(clock: Clock, cell: string, column: "half" | "endHalf", cells: Cells): Clock | Refusal {
  const given = filled(cells[column]);
  if (given === undefined || !lacksHalf(clock, cell)) return clock;
  const half = readHalf(given);
  // In Japan 午前12時 is midnight to some and noon to others.
  if (half === null || (given === "午前" && clock.minute >= NOON)) return badCell(column, "row_two_times", given);
  return { ...clock, minute: (clock.minute % NOON) + (half === "pm" ? NOON : 0) };
}

/** An end without a half of its own follows its start: 11:30 AM to 1:00. */
function endClockOf(end: Clock, cell: string, start: Clock, cells: Cells): Clock | Refusal {
  if (filled(cells.endHalf)) return inHalf(end, cell, "endHalf", cells);
  const isAfternoon = end.minute < NOON && end.minute <= start.minute && start.minute < end.minute + NOON;
  return filled(cells.half) && lacksHalf(end, cell) && isAfternoon ? { ...end, minute: end.minute + NOON } : end;
}

/** The date cell and the time cell may each hold a start, or a range. */
function startIn(
  { date = "", time }: Cells,
  day: number,
  style: DateStyle,
): { clock: Clock; end?: string | undefined } | Refusal {
  const [dateStart, dateEnd] = splitRange(splitDateTime(date).time ?? "");
  const ofDate = dateStart ? readTime(dateStart) : undefined;
  if (ofDate === null) return badCell("date", "row_bad_date", date);
  // Midnight in a date cell is how programs write a bare date.
  const stated = ofDate?.minute === 0 && dateEnd === undefined ? undefined : ofDate;
  if (time === undefined) return stated ? { clock: stated, end: dateEnd } : badCell("time", "required");

  const [start = time, end = dateEnd] = splitRange(time);
  const moment = momentIn("time", start, style);
  if (isRefusal(moment)) return moment;
  const { clock } = moment;
  if ((moment.day ?? day) !== day || (stated ?? clock).minute !== clock.minute)
    return badCell("date", "row_two_times", date);
  return { clock: { ...clock, offsetMinutes: clock.offsetMinutes ?? stated?.offsetMinutes ?? null }, end };
}

function offsetIn(cells: Cells, wallMs: number, usualZone: string): number | Refusal {
  const typed = filled(cells.timezone) ?? usualZone;
  const fixed = readOffset(typed);
  if (fixed !== null) return fixed;
  // An abbreviation such as CST stands for several zones.
  const isOwn = typed === usualZone || (typed.length > 3 && isSameZone(typed, usualZone));
  const zone = isOwn ? readZone(typed) : zoneCalled(typed);
  if (!zone) return badCell("timezone", "bad_zone");
  const offsets = possibleOffsets(zone, wallMs);
  // The export's offset only settles the repeated hour, so that editing a row's date does not shift its time.
  const offset = offsets.length === 1 ? offsets[0] : offsets.find((each) => each === readOffset(cells.offset ?? ""));
  const reason = offsets.length === 0 ? "row_no_such_time" : "row_repeated_time";
  return offset ?? refuse("invalid_input", reason, { field: "time", values: { zone } });
}

/** The end's wall time, with a day only where the row states one. */
function endIn(
  cells: Cells,
  rangeEnd: string | undefined,
  style: DateStyle,
): { clock?: Clock; day?: number } | Refusal {
  const endDate = filled(cells.endDate);
  const hasTime = endDate && readTime(splitDateTime(endDate).time ?? "")?.minute;
  const cell = rangeEnd ?? filled(cells.end) ?? (hasTime ? endDate : undefined);
  const moment =
    cell === undefined
      ? {}
      : /^24[:.時]00/.test(plain(cell))
        ? { clock: { ...MIDNIGHT, minute: DAY_MINUTES } }
        : momentIn("end", cell, style);
  if (isRefusal(moment) || endDate === undefined) return moment;
  const day = dayIn("endDate", endDate, style);
  return isRefusal(day) ? day : { day, ...moment };
}

export function readWhen(cells: Cells, usualZone: string, style: DateStyle): When | Refusal {
  const day = cells.date ? dayIn("date", cells.date, style) : badCell("date", "required");
  if (isRefusal(day)) return day;
  const written = startIn(cells, day, style);
  if (isRefusal(written)) return written;
  const clock = inHalf(written.clock, cells.time ?? cells.date ?? "", "half", cells);
  if (isRefusal(clock)) return clock;
  const start = { ...written, clock };
  const wallMs = wallMsOf(day, start.clock.minute);
  const offsetMinutes = start.clock.offsetMinutes ?? offsetIn(cells, wallMs, usualZone);
  if (isRefusal(offsetMinutes)) return offsetMinutes;
  const startsAtMs = wallMs - offsetMinutes * MINUTE_MS;

  const duration = filled(cells.duration);
  const stated = duration === undefined ? undefined : readMinutes(duration);
  if (stated === null) return badCell("duration", "row_bad_number", duration);
  const end = endIn(cells, start.end, style);
  if (isRefusal(end)) return end;
  if (!end.clock) {
    const lastDay = day + Math.floor((start.clock.minute + (stated ?? 0)) / DAY_MINUTES);
    const fits = end.day === undefined || end.day === day || end.day === lastDay;
    return fits
      ? { startsAtMs, durationMinutes: stated, isOvernight: false }
      : badCell("endDate", "row_two_times", cells.endDate);
  }

  const shown = start.end ?? cells.end ?? cells.endDate;
  const endClock = endClockOf(end.clock, shown ?? "", clock, cells);
  if (isRefusal(endClock)) return endClock;
  const isOvernight = end.day === undefined && endClock.minute < start.clock.minute;
  const endWallMs = wallMsOf(end.day ?? day + Number(isOvernight), endClock.minute);
  const endOffset = end.clock.offsetMinutes ?? start.clock.offsetMinutes ?? offsetIn(cells, endWallMs, usualZone);
  const minutes = (endWallMs - startsAtMs) / MINUTE_MS - (isRefusal(endOffset) ? offsetMinutes : endOffset);
  if (minutes <= 0) return badCell("end", "row_ends_first", shown);
  return (stated ?? minutes) === minutes
    ? { startsAtMs, durationMinutes: minutes, isOvernight }
    : badCell("end", "row_two_times", shown);
}
