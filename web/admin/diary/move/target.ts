// Where a booking that has been picked up would go, and what can be said of that place before the server is asked.

import { contains, dayOfDate, overlaps, type Span } from "../../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../../domain/core/time/zones.ts";
import type { Block, CalendarView, Lane } from "../../../../domain/diary/routes.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { joined } from "../../../../domain/schedule/windows.ts";
import { STEP_MS } from "../layout.ts";

export interface Target extends Span {
  lane: Pick<Lane, "key" | "kind" | "slug" | "name">;
  /** The date of its column. */
  date: string;
}

export interface Move {
  block: Block;
  from: Target;
  to: Target;
  by: "pointer" | "keys";
}

export type Verdict = "fits" | "taken" | "closed" | "outside" | "past" | "notTheirs";

export const lengthOf = ({ fromMs, toMs }: Span): number => toMs - fromMs;

export const isSamePlace = (a: Target, b: Target): boolean =>
  a.lane.key === b.lane.key && a.fromMs === b.fromMs && a.toMs === b.toMs;

/** A drop can change the person, but never the service or the room. */
export const canEnter = (from: Target["lane"], to: Target["lane"]): boolean =>
  from.key === to.key || (from.kind === "staff" && to.kind === "staff");

export const staffAt = (block: Block, lane: Target["lane"]): string | null =>
  lane.kind === "staff" ? lane.slug : block.staff;

export const startingAt = (target: Target, fromMs: number): Target => ({
  ...target,
  fromMs,
  toMs: fromMs + lengthOf(target),
});

/** At the same time of the clock, whatever the clocks do in between. */
export function onDate(target: Target, date: string, zone: string): Target {
  const { day, minute } = wallTimeOf(zone, target.fromMs);
  return { ...startingAt(target, instantOf(zone, day + dayOfDate(date) - dayOfDate(target.date), minute)), date };
}

/** The nearest quarter of an hour, or one of the `edges` if that is nearer. */
export const snapped = (instantMs: number, edges: readonly number[]): number =>
  edges.reduce(
    (best, edge) => (Math.abs(edge - instantMs) < Math.abs(best - instantMs) ? edge : best),
    Math.round(instantMs / STEP_MS) * STEP_MS,
  );

export const startsFor = (fits: readonly Fit[], block: Block, lane: Target["lane"]): number[] =>
  fits.find(({ staff }) => staff === staffAt(block, lane))?.startsAtMs ?? [];

/** The stretches that a booking could lie in. */
export const roomFor = (block: Block, starts: readonly number[]): Span[] =>
  joined(starts.map((fromMs) => ({ fromMs, toMs: fromMs + lengthOf(block) })));

/** The first and last start of each stretch, which leave no sliver beside a neighbour. */
export const tightStarts = (block: Block, starts: readonly number[]): number[] =>
  roomFor(block, starts).flatMap(({ fromMs, toMs }) => [fromMs, toMs - lengthOf(block)]);

/** Nothing where the diary cannot tell. `fits` are those of the target's date, for the booking's present length. */
export function verdictOn(
  { block, to }: Pick<Move, "block" | "to">,
  calendar: Pick<CalendarView, "lanes" | "services">,
  fits: readonly Fit[] | undefined,
  nowMs: number,
): Verdict | undefined {
  const isAsLong = lengthOf(to) === lengthOf(block);
  if (isAsLong && fits && startsFor(fits, block, to.lane).includes(to.fromMs)) return "fits";
  const staff = staffAt(block, to.lane);
  const givers = calendar.services.find(({ slug }) => slug === block.service)?.staff ?? [];
  if (staff !== null && staff !== block.staff && !givers.includes(staff)) return "notTheirs";
  if (to.fromMs !== block.fromMs && to.toMs <= nowMs) return "past";
  const day = calendar.lanes.find(({ key }) => key === to.lane.key)?.days.find(({ date }) => date === to.date);
  if (!day) return undefined;
  if (day.closures.some((closure) => !closure.isSession && overlaps(closure, to))) return "closed";
  const meetsAnother = [...day.blocks, ...day.holds].some((other) => other.key !== block.key && overlaps(other, to));
  if (meetsAnother && to.lane.kind === "staff") return "taken";
  return joined(day.open).some((open) => contains(open, to)) ? undefined : "outside";
}
