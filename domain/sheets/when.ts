// A row's start and length, from however many cells state them.
import { isRefusal, type Refusal, refuse } from "../core/refusal.ts";
import { DAY_MINUTES, MINUTE_MS } from "../core/time/days.ts";
import { isSameZone, readZone } from "../core/time/zones.ts";
import { readDate, splitDateTime } from "./dates.ts";
import type { DateOrder } from "./limits.ts";
import type { Cells } from "./table.ts";
import { type Clock, possibleOffsets, readOffset, readTime, splitRange, wallMsOf } from "./times.ts";
import { badCell, filled, readMinutes } from "./values.ts";

export interface When {
  startsAtMs: number;
  durationMinutes: number | undefined;
}

function dayIn({ date }: Cells, order: DateOrder | undefined): number | Refusal {
  if (!date) return badCell("date", "required");
  const readings = readDate(date);
  const anyDay = readings.dmy ?? readings.mdy;
  if (anyDay === null) return badCell("date", "row_bad_date", date);
  return order ? (readings[order] ?? badCell("date", "row_other_order", date)) : anyDay;
}

function clockIn(start: string | undefined, date = ""): Clock | Refusal {
  const { time } = splitDateTime(date);
  const ofDate = time === undefined ? undefined : readTime(time);
  if (ofDate === null) return badCell("date", "row_bad_date", date);
  // Midnight in a date cell is how programs write a bare date.
  const stated = ofDate?.minute === 0 ? undefined : ofDate;
  if (start === undefined) return stated ?? badCell("time", "required");
  const clock = readTime(start);
  if (!clock) return badCell("time", "row_bad_time", start);
  if (stated && stated.minute !== clock.minute) return badCell("date", "row_two_times", date);
  return { ...clock, offsetMinutes: clock.offsetMinutes ?? stated?.offsetMinutes ?? null };
}

function offsetIn(cells: Cells, wallMs: number, serviceZone: string): number | Refusal {
  const typed = filled(cells.timezone)?.replace(/^JST$/i, "Asia/Tokyo") ?? serviceZone;
  const fixed = readOffset(typed);
  if (fixed !== null) return fixed;
  // An abbreviation such as CST stands for several zones.
  const isOwn = typed === serviceZone || (typed.length > 3 && isSameZone(typed, serviceZone));
  const zone = isOwn || typed.includes("/") ? readZone(typed.replaceAll(" ", "_")) : null;
  if (!zone) return badCell("timezone", "bad_zone");
  const offsets = possibleOffsets(zone, wallMs);
  // The export's offset only settles the repeated hour, so that editing a row's date does not shift its time.
  const offset = offsets.length === 1 ? offsets[0] : offsets.find((each) => each === readOffset(cells.offset ?? ""));
  const reason = offsets.length === 0 ? "row_no_such_time" : "row_repeated_time";
  return offset ?? refuse("invalid_input", reason, { field: "time", values: { zone } });
}

function minutesIn(duration: string | undefined, end: string | undefined, start: Clock): number | undefined | Refusal {
  const stated = duration === undefined ? undefined : readMinutes(duration);
  if (stated === null) return badCell("duration", "row_bad_number", duration);
  if (end === undefined) return stated;
  const clock = readTime(end) ?? readTime(splitDateTime(end).time ?? "");
  if (!clock) return badCell("end", "row_bad_time", end);
  const minutes = (clock.minute - start.minute + DAY_MINUTES) % DAY_MINUTES;
  return (stated ?? minutes) === minutes ? minutes : badCell("end", "row_two_times", end);
}

export function readWhen(cells: Cells, serviceZone: string, order: DateOrder | undefined): When | Refusal {
  const day = dayIn(cells, order);
  if (isRefusal(day)) return day;
  const [start, end = filled(cells.end)] = cells.time ? splitRange(cells.time) : [];
  const clock = clockIn(start, cells.date);
  if (isRefusal(clock)) return clock;
  const wallMs = wallMsOf(day, clock.minute);
  const offsetMinutes = clock.offsetMinutes ?? offsetIn(cells, wallMs, serviceZone);
  if (isRefusal(offsetMinutes)) return offsetMinutes;
  const durationMinutes = minutesIn(filled(cells.duration), end, clock);
  return isRefusal(durationMinutes)
    ? durationMinutes
    : { startsAtMs: wallMs - offsetMinutes * MINUTE_MS, durationMinutes };
}
