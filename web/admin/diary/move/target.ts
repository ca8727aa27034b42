// Where a booking that has been picked up would go, and what can be said of that place before the server is asked.

import { contains, dayOfDate, overlaps, type Span } from "../../../../domain/core/time/days.ts";
import { instantOf, wallTimeOf } from "../../../../domain/core/time/zones.ts";
import { busySpansOf } from "../../../../domain/diary/pause.ts";
import type { Block, CalendarView, Lane, LaneDay } from "../../../../domain/diary/routes.ts";
import type { Fit } from "../../../../domain/fits/routes.ts";
import { joined } from "../../../../domain/schedule/windows.ts";
import { STEP_MS } from "../layout.ts";

export interface Target extends Span {
  lane: Pick<Lane, "key" | "kind" | "slug" | "name">;
  /** The date of its column. */
  date: string;
}

export interface Move {
  /** The block that is held, which `from` and `to` are about. */
  block: Block;
  /** Where a whole visit moves: all its parts in order, `block` among them. */
  parts?: Block[] | undefined;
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

export const liftedIn = ({ block, parts }: Pick<Move, "block" | "parts">): Block[] => parts ?? [block];

/**
 * Where each part lands. Those before the held one keep to its start and those after it to its end, and all that its
 * person did goes to the new one.
 */
export function landingsOf<Part extends Span & Pick<Block, "key" | "staff">>(
  parts: readonly Part[],
  { block, to }: Pick<Move, "block" | "to">,
): Part[] {
  return parts.map((part) => {
    const staff = part.staff === block.staff ? staffAt(block, to.lane) : part.staff;
    if (part.key === block.key) return { ...part, staff, fromMs: to.fromMs, toMs: to.toMs };
    const byMs = part.fromMs < block.fromMs ? to.fromMs - block.fromMs : to.toMs - block.toMs;
    return { ...part, staff, fromMs: part.fromMs + byMs, toMs: part.toMs + byMs };
  });
}

/** The lifted blocks as they would be drawn. */
export function landedIn(move: Pick<Move, "block" | "parts" | "to">): Block[] {
  const lifted = liftedIn(move);
  return landingsOf(lifted, move).map((landed, index) => {
    const { pause } = landed;
    const byMs = landed.fromMs - (lifted[index]?.fromMs ?? 0);
    return { ...landed, pause: pause ? { fromMs: pause.fromMs + byMs, toMs: pause.toMs + byMs } : null };
  });
}

/** From the start of the first to the end of the last. */
export const spanOfAll = (spans: readonly Span[]): Span => ({
  fromMs: Math.min(...spans.map(({ fromMs }) => fromMs)),
  toMs: Math.max(...spans.map(({ toMs }) => toMs)),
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

/** The stretches that a booking could lie in, with these other parts of its visit. */
export const roomFor = (block: Block, starts: readonly number[], parts: readonly Span[] = [block]): Span[] =>
  joined(
    starts.flatMap((atMs) =>
      parts.map(({ fromMs, toMs }) => ({ fromMs: atMs + fromMs - block.fromMs, toMs: atMs + toMs - block.fromMs })),
    ),
  );

/** The first and last start of each stretch, which leave no sliver beside a neighbour. */
export const tightStarts = (block: Block, starts: readonly number[]): number[] =>
  roomFor(block, starts).flatMap(({ fromMs, toMs }) => [fromMs, toMs - lengthOf(block)]);

type Drawn = Pick<CalendarView, "lanes" | "services">;

function verdictOnPart(
  [block, landed]: [Block, Block],
  day: LaneDay | undefined,
  { services }: Drawn,
  nowMs: number,
): Verdict | undefined {
  const { staff } = landed;
  const givers = services.find(({ slug }) => slug === block.service)?.staff ?? [];
  if (staff !== null && staff !== block.staff && !givers.includes(staff)) return "notTheirs";
  if (landed.fromMs !== block.fromMs && landed.toMs <= nowMs) return "past";
  if (!day) return undefined;
  if (day.closures.some((closure) => !closure.isSession && overlaps(closure, landed))) return "closed";
  const taken = [...day.blocks, ...day.holds].flatMap(busySpansOf);
  if (busySpansOf(landed).some((span) => taken.some((other) => overlaps(other, span)))) return "taken";
  return joined(day.open).some((open) => contains(open, landed)) ? undefined : "outside";
}

const WORST_FIRST: readonly Verdict[] = ["notTheirs", "past", "closed", "taken", "outside"];

/** Nothing where the diary cannot tell. `fits` are those of the target's date, for the booking's present length. */
export function verdictOn(
  move: Pick<Move, "block" | "parts" | "to">,
  calendar: Drawn,
  fits: readonly Fit[] | undefined,
  nowMs: number,
): Verdict | undefined {
  const { block, to } = move;
  const isAsLong = lengthOf(to) === lengthOf(block);
  if (isAsLong && fits && startsFor(fits, block, to.lane).includes(to.fromMs)) return "fits";
  const lifted = liftedIn(move);
  const stays = ({ key }: Block): boolean => !lifted.some((each) => each.key === key);
  const verdicts = landedIn(move).map((landed, index) => {
    const laneKey = landed.key === block.key ? to.lane.key : `staff.${landed.staff}`;
    const day = calendar.lanes.find(({ key }) => key === laneKey)?.days.find(({ date }) => date === to.date);
    // Only a person is known to have room for one at a time.
    const rivals = laneKey.startsWith("staff.")
      ? { blocks: day?.blocks.filter(stays) ?? [] }
      : { blocks: [], holds: [] };
    return verdictOnPart([lifted[index] ?? landed, landed], day && { ...day, ...rivals }, calendar, nowMs);
  });
  return WORST_FIRST.find((verdict) => verdicts.includes(verdict));
}
