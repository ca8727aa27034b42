// Where things go on the timeline. Its rows are elapsed time, so a day on which the clocks change has more or fewer.

import { sumOf } from "../../../domain/core/sum.ts";
import { DAY_MS, dayOfDate, daysBetween, HOUR_MS, MINUTE_MS, type Span } from "../../../domain/core/time/days.ts";
import { instantOf, spanOfDay, wallTimeOf } from "../../../domain/core/time/zones.ts";
import { clipped } from "../../../domain/diary/openings.ts";
import type { Block, LaneDay } from "../../../domain/diary/routes.ts";

export const ROW_MS = 5 * MINUTE_MS;
/** What a click, a drag or an arrow key goes by. */
export const STEP_MS = 15 * MINUTE_MS;
const LEAST_HOURS = 6;
/** A shorter day has room for a whole hour before and after it. */
const LONG_DAY_HOURS = 10;

/** Hours of the clock, from 0 to 24, in halves. */
export interface Hours {
  first: number;
  last: number;
}

export const drawnOn = (day: LaneDay): Block[] => [...day.blocks, ...day.emptyClasses, ...day.noShows];

/** The hours that hold every opening and booking of these days, with a margin in which to squeeze someone in. */
export function visibleHours(days: readonly LaneDay[], zone: string): Hours {
  const hours = days.flatMap((day) =>
    clipped([...day.open, ...drawnOn(day)], spanOfDay(zone, dayOfDate(day.date)))
      .flatMap(({ fromMs, toMs }) => [fromMs, toMs - 1])
      .map((instantMs) => Math.floor(wallTimeOf(zone, instantMs).minute / 60)),
  );
  const distinct = new Set(hours.length === 0 ? [9, 16] : hours);
  const first = Math.min(...distinct, 24 - LEAST_HOURS);
  const last = Math.max(Math.max(...distinct) + 1, first + LEAST_HOURS);
  const margin = last - first < LONG_DAY_HOURS ? 1 : 0.5;
  return { first: Math.max(0, first - margin), last: Math.min(24, last + margin) };
}

/** The time that a date's column covers. */
export const frameOf = (date: string, zone: string, { first, last }: Hours): Span => ({
  fromMs: instantOf(zone, dayOfDate(date), first * 60),
  toMs: instantOf(zone, dayOfDate(date), last * 60),
});

export const hoursOf = (span: Span): number => (span.toMs - span.fromMs) / HOUR_MS;

/** The instants at which the clock shows a whole hour. */
export const ticksOf = (frame: Span, zone: string): number[] =>
  daysBetween(0, Math.ceil(2 * hoursOf(frame)) - 1)
    .map((half) => frame.fromMs + (half * HOUR_MS) / 2)
    .filter((instantMs) => wallTimeOf(zone, instantMs).minute % 60 === 0);

/** Whether one ruler is right for both frames. */
export function shareRuler(a: Span, b: Span, zone: string): boolean {
  const readings = (frame: Span): string => String(ticksOf(frame, zone).map((tick) => wallTimeOf(zone, tick).minute));
  return readings(a) === readings(b);
}

export const clocksChangeOn = (date: string, zone: string): boolean =>
  hoursOf(spanOfDay(zone, dayOfDate(date))) !== DAY_MS / HOUR_MS;

/** The part of a span that is in the frame, in whole rows and at least one. */
export function inRows(span: Span, frame: Span): Span {
  const rounded = (ms: number): number => frame.fromMs + Math.round((ms - frame.fromMs) / ROW_MS) * ROW_MS;
  const fromMs = Math.min(rounded(Math.max(span.fromMs, frame.fromMs)), frame.toMs - ROW_MS);
  return { fromMs, toMs: Math.max(fromMs + ROW_MS, rounded(Math.min(span.toMs, frame.toMs))) };
}

/** As a value of `grid-row`. */
export function rowsOf(span: Span, frame: Span): string {
  const { fromMs, toMs } = inRows(span, frame);
  return [fromMs, toMs].map((ms) => 1 + (ms - frame.fromMs) / ROW_MS).join(" / ");
}

/** The instant at some distance below the frame's top. Rows differ in height, since a name may need more. */
export function instantAt(offsetPx: number, rowsPx: readonly number[], frame: Span): number {
  let leftPx = Math.max(0, offsetPx);
  for (const [row, heightPx] of rowsPx.entries()) {
    if (leftPx < heightPx) return Math.min(frame.toMs, frame.fromMs + (row + leftPx / heightPx) * ROW_MS);
    leftPx -= heightPx;
  }
  return frame.toMs;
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
export function arrange<Item extends Span>(items: readonly Item[], frame: Span): Placed<Item>[] {
  const clusters: { members: Omit<Placed<Item>, "tracks">[]; trackEnds: number[] }[] = [];
  for (const item of items.toSorted((a, b) => a.fromMs - b.fromMs || b.toMs - a.toMs)) {
    const span = inRows(item, frame);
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

/** Of the hours that are offered; null where there are none. Only empty days read 0, and only full ones 100. */
export function percentBooked(...days: LaneDay[]): number | null {
  const offered = sumOf(days.map(({ offeredMinutes }) => offeredMinutes));
  const booked = sumOf(days.map(({ bookedMinutes, outsideMinutes }) => bookedMinutes - outsideMinutes));
  if (offered === 0) return null;
  return booked === 0 ? 0 : Math.max(1, Math.floor((100 * booked) / offered));
}
