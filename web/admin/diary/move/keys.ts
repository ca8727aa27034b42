// What each key does to a booking that has been picked up.

import { dateOfDay, dayOfDate } from "../../../../domain/core/time/days.ts";
import { instantOf, spanOfDay } from "../../../../domain/core/time/zones.ts";
import { ROW_MS, STEP_MS } from "../layout.ts";
import { canEnter, lengthOf, type Move, onDate, startingAt, type Target, tightStarts } from "./target.ts";

export interface Surroundings {
  zone: string;
  isWeek: boolean;
  lanes: readonly Target["lane"][];
  /** Where it would fit in the target's column. */
  starts: readonly number[];
}

export type Press = Pick<KeyboardEvent, "key" | "shiftKey" | "altKey">;

/** `9`, `14`, `930` and `1430`. An hour of 1 to 12 that the diary does not draw is taken for the afternoon. */
export function atTypedTime(target: Target, digits: string, zone: string, firstHour: number): Target {
  const split = digits.length > 2 ? digits.length - 2 : digits.length;
  const [hour, minute] = [Number(digits.slice(0, split)), Number(digits.slice(split))];
  if (hour > 23 || minute > 59) return target;
  const isAfternoon = hour < Math.min(12, firstHour) && !digits.startsWith("0");
  return startingAt(target, instantOf(zone, dayOfDate(target.date), (isAfternoon ? hour + 12 : hour) * 60 + minute));
}

function toNextFit({ block, to }: Move, starts: readonly number[], sign: number): Target {
  const tight = tightStarts(block, starts);
  const stops = starts.filter((ms) => (ms % STEP_MS === 0 || tight.includes(ms)) && Math.sign(ms - to.fromMs) === sign);
  return startingAt(to, stops.at(sign > 0 ? 0 : -1) ?? to.fromMs);
}

/** Nothing for a key that means nothing here. */
export function pressed(move: Move, { key, shiftKey, altKey }: Press, around: Surroundings): Target | undefined {
  const { from, to } = move;
  const { zone } = around;
  const sign = key === "ArrowUp" || key === "ArrowLeft" || key === "PageUp" ? -1 : 1;
  const stepMs = sign * (altKey ? ROW_MS : STEP_MS);
  const otherDay = (): Target => onDate(to, dateOfDay(dayOfDate(to.date) + sign), zone);
  switch (key) {
    case "ArrowUp":
    case "ArrowDown": {
      if (shiftKey) return lengthOf(to) + stepMs > 0 ? { ...to, toMs: to.toMs + stepMs } : to;
      const moved = startingAt(to, to.fromMs + stepMs);
      const day = spanOfDay(zone, dayOfDate(to.date));
      return moved.toMs > day.fromMs && moved.fromMs < day.toMs ? moved : to;
    }
    case "ArrowLeft":
    case "ArrowRight": {
      if (shiftKey !== around.isWeek) return otherDay();
      const lanes = around.lanes.filter((lane) => canEnter(from.lane, lane));
      return { ...to, lane: lanes[lanes.findIndex((lane) => lane.key === to.lane.key) + sign] ?? to.lane };
    }
    case "PageUp":
    case "PageDown":
      return otherDay();
    case "n":
    case "N":
      return toNextFit(move, around.starts, shiftKey ? -1 : 1);
    default:
      return undefined;
  }
}
