// Where things go on the timeline. Height is elapsed time, so a day on which the clocks change is an hour longer or shorter.

import { DAY_MS, dayOfDate, daysBetween, MINUTE_MS, type Span } from "../../../domain/core/time/days.ts";
import { instantOf, spanOfDay, wallTimeOf } from "../../../domain/core/time/zones.ts";
import { clipped } from "../../../domain/diary/openings.ts";
import type { LaneDay } from "../../../domain/diary/routes.ts";

export const HOUR_MS = 60 * MINUTE_MS;
/** Anything shorter is drawn this long, so that it can be read and pressed. */
const SHORTEST_MS = 15 * MINUTE_MS;
const LEAST_HOURS = 6;

/** Hours of the clock, from 0 to 24. */
export interface Hours {
  first: number;
  last: number;
}

/** The hours that hold every opening and booking of these days. */
export function visibleHours(days: readonly LaneDay[], zone: string): Hours {
  const hours = days.flatMap(({ date, open, blocks }) =>
    clipped([...open, ...blocks], spanOfDay(zone, dayOfDate(date)))
      .flatMap(({ fromMs, toMs }) => [fromMs, toMs - 1])
      .map((instantMs) => Math.floor(wallTimeOf(zone, instantMs).minute / 60)),
  );
  if (hours.length === 0) return { first: 9, last: 17 };
  const distinct = new Set(hours);
  const first = Math.min(...distinct, 24 - LEAST_HOURS);
  return { first, last: Math.max(Math.max(...distinct) + 1, first + LEAST_HOURS) };
}

/** The time that a date's column covers. */
export const frameOf = (date: string, zone: string, { first, last }: Hours): Span => ({
  fromMs: instantOf(zone, dayOfDate(date), first * 60),
  toMs: instantOf(zone, dayOfDate(date), last * 60),
});

export const hoursOf = (span: Span): number => (span.toMs - span.fromMs) / HOUR_MS;

export const ticksOf = (frame: Span): number[] =>
  daysBetween(0, Math.ceil(hoursOf(frame)) - 1).map((hour) => frame.fromMs + hour * HOUR_MS);

/** Whether one ruler is right for both frames. */
export function shareRuler(a: Span, b: Span, zone: string): boolean {
  const readings = (frame: Span): string => String(ticksOf(frame).map((tick) => wallTimeOf(zone, tick).minute));
  return readings(a) === readings(b);
}

export const clocksChangeOn = (date: string, zone: string): boolean =>
  hoursOf(spanOfDay(zone, dayOfDate(date))) !== DAY_MS / HOUR_MS;

/** In hours from the top of the frame. */
export function extentOf(span: Span, frame: Span): { top: number; height: number } {
  const fromMs = Math.max(span.fromMs, frame.fromMs);
  return { top: (fromMs - frame.fromMs) / HOUR_MS, height: hoursOf({ fromMs, toMs: Math.min(span.toMs, frame.toMs) }) };
}

export interface Placed<Item> {
  item: Item;
  /** The time that it covers as drawn. */
  span: Span;
  /** Its place from the left, among the `tracks` that it and the items it touches divide the column into. */
  track: number;
  tracks: number;
}

/** Puts items side by side where they overlap, in the order of their starts. */
export function arrange<Item extends Span>(items: readonly Item[]): Placed<Item>[] {
  const clusters: { members: Omit<Placed<Item>, "tracks">[]; trackEnds: number[] }[] = [];
  for (const item of items.toSorted((a, b) => a.fromMs - b.fromMs || b.toMs - a.toMs)) {
    const span = { fromMs: item.fromMs, toMs: Math.max(item.toMs, item.fromMs + SHORTEST_MS) };
    let cluster = clusters.at(-1);
    if (!cluster || cluster.trackEnds.every((endMs) => endMs <= span.fromMs)) {
      cluster = { members: [], trackEnds: [] };
      clusters.push(cluster);
    }
    const free = cluster.trackEnds.findIndex((endMs) => endMs <= span.fromMs);
    const track = free === -1 ? cluster.trackEnds.length : free;
    cluster.trackEnds[track] = span.toMs;
    cluster.members.push({ item, span, track });
  }
  return clusters.flatMap(({ members, trackEnds }) => members.map((each) => ({ ...each, tracks: trackEnds.length })));
}

/** Null where nothing is offered. Only an empty day reads 0, and only a full one 100. */
export function percentBooked({ bookedMinutes, offeredMinutes }: LaneDay): number | null {
  if (offeredMinutes === 0) return null;
  return bookedMinutes === 0 ? 0 : Math.max(1, Math.floor((100 * bookedMinutes) / offeredMinutes));
}
