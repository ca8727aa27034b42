import { contains, HOUR_MS, overlaps, type Span } from "../../../domain/core/time/days.ts";
import { busySpansOf } from "../../../domain/diary/pause.ts";
import type { LaneDay } from "../../../domain/diary/routes.ts";
import type { Opened } from "./address.ts";
import type { Column } from "./columns.ts";
import { ROW_MS, STEP_MS } from "./layout.ts";

export interface Gap extends Span {
  /** False outside the hours. */
  isOpen: boolean;
}

const takenOn = (day: LaneDay): Span[] => [
  ...day.blocks.flatMap(busySpansOf),
  ...day.emptyClasses,
  ...day.holds,
  ...day.closures.filter(({ isSession }) => !isSession),
];

/** What is left of a column beside its bookings, holds and closures. A pause, a no-show and a called-off class leave their time free. */
export function gapsOf({ day, frame }: Pick<Column, "day" | "frame">): Gap[] {
  const taken = takenOn(day);
  const edges = [...new Set([frame, ...day.open, ...taken].flatMap(({ fromMs, toMs }) => [fromMs, toMs]))]
    .filter((ms) => frame.fromMs <= ms && ms <= frame.toMs)
    .sort((a, b) => a - b);
  const gaps: Gap[] = [];
  for (const [index, toMs] of edges.slice(1).entries()) {
    const piece = { fromMs: edges[index] ?? toMs, toMs };
    if (taken.some((span) => overlaps(span, piece))) continue;
    const isOpen = day.open.some((span) => contains(span, piece));
    const last = gaps.at(-1);
    if (last?.toMs === piece.fromMs && last.isOpen === isOpen) last.toMs = toMs;
    else gaps.push({ ...piece, isOpen });
  }
  return gaps.filter(({ fromMs, toMs }) => toMs - fromMs >= ROW_MS);
}

/** The quarter of an hour that an instant is in, or the start of its gap where that is later. */
export function startAround(column: Pick<Column, "day" | "frame">, instantMs: number): number {
  const insideMs = Math.min(instantMs, column.frame.toMs - 1);
  const gap = gapsOf(column).find(({ fromMs, toMs }) => fromMs <= insideMs && insideMs < toMs);
  return Math.max(Math.floor(insideMs / STEP_MS) * STEP_MS, gap?.fromMs ?? 0);
}

/** Where a gap is entered without pointing at a time. One that has begun starts at the next five minutes. */
export function firstStartIn({ fromMs, toMs }: Span, nowMs: number): number {
  const soonMs = Math.ceil(nowMs / ROW_MS) * ROW_MS;
  return fromMs < soonMs && soonMs < toMs ? soonMs : fromMs;
}

/** An hour from this start, or as much of one as is free. */
export function gapAt({ lane, day }: Pick<Column, "lane" | "day">, fromMs: number): Opened {
  const later = takenOn(day).filter((span) => span.fromMs > fromMs);
  const toMs = Math.min(fromMs + HOUR_MS, ...later.map((span) => span.fromMs));
  return { kind: "gap", lane: lane.key, task: "book", fromMs, toMs };
}
