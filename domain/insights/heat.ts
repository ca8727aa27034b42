import { sumOf } from "../core/sum.ts";
import { MINUTE_MS, type Span, weekdayOf } from "../core/time/days.ts";
import { wallTimeOf } from "../core/time/zones.ts";
import { minutesOf } from "../diary/openings.ts";
import type { Levels } from "./levels.ts";
import type { Cell } from "./routes.ts";

export const minutesIn = (levels: Levels): number => sumOf(levels.map((each) => minutesOf(each) * each.level));

/** Cuts a span where the zone's clock shows a new hour. An hour that the clock repeats comes twice. */
function* clockHoursOf(zone: string, span: Span): Generator<{ weekday: number; hour: number; minutes: number }> {
  for (let fromMs = span.fromMs; fromMs < span.toMs; ) {
    const { day, minute } = wallTimeOf(zone, fromMs);
    const hour = Math.floor(minute / 60);
    const hourEndsAtMs = (Math.floor(fromMs / MINUTE_MS) + 60 - (minute % 60)) * MINUTE_MS;
    // A few zones change their clocks in the middle of an hour.
    const isSteady = Math.floor(wallTimeOf(zone, hourEndsAtMs - 1).minute / 60) === hour;
    const toMs = Math.min(span.toMs, isSteady ? hourEndsAtMs : fromMs + MINUTE_MS);
    yield { weekday: weekdayOf(day), hour, minutes: minutesOf({ fromMs, toMs }) };
    fromMs = toMs;
  }
}

/** What was booked and what was on offer, by weekday and hour in a zone. */
export function heatOf(zone: string, { booked, offered }: { booked: Levels; offered: Levels }): Cell[] {
  const cells = new Map<number, Cell>();
  function add(measure: "bookedMinutes" | "offeredMinutes", levels: Levels): void {
    for (const span of levels) {
      for (const { weekday, hour, minutes } of clockHoursOf(zone, span)) {
        const key = weekday * 24 + hour;
        const cell = cells.get(key) ?? { weekday, hour, bookedMinutes: 0, offeredMinutes: 0 };
        cell[measure] += minutes * span.level;
        cells.set(key, cell);
      }
    }
  }
  add("offeredMinutes", offered);
  add("bookedMinutes", booked);
  return [...cells.values()].sort((a, b) => a.weekday - b.weekday || a.hour - b.hour);
}
