// What is drawn of a day's blocks. A pause cuts one in two, and the parts of a visit that meet are joined.

import { contains, type Span } from "../../../../domain/core/time/days.ts";
import { busySpansOf } from "../../../../domain/diary/pause.ts";
import type { Block, LaneDay } from "../../../../domain/diary/routes.ts";
import { drawnOn } from "../layout.ts";

export interface Piece extends Span {
  key: string;
  block: Block;
  /** It is what follows the pause. */
  isResumed: boolean;
  /** Another service of its visit ends where it starts, or starts where it ends. */
  joinsAbove: boolean;
  joinsBelow: boolean;
  /** It lies in another booking's pause. */
  isInPause: boolean;
}

export function piecesOn(day: LaneDay): Piece[] {
  const blocks = drawnOn(day);
  const visits = Map.groupBy(blocks, ({ guest }) => guest?.visit && `${guest.visit.id} ${guest.isNoShow}`);
  const pauses = day.blocks.flatMap(({ pause }) => pause ?? []);
  return blocks.flatMap((block) => {
    const { guest } = block;
    const parts = (guest?.visit && visits.get(`${guest.visit.id} ${guest.isNoShow}`)) || [];
    return busySpansOf(guest?.isNoShow ? { ...block, pause: null } : block).map((span, index) => ({
      ...span,
      key: index === 0 ? block.key : `${block.key} resumed`,
      block,
      isResumed: index > 0,
      joinsAbove: parts.some(({ toMs }) => toMs === span.fromMs),
      joinsBelow: parts.some(({ fromMs }) => fromMs === span.toMs),
      isInPause: pauses.some((pause) => contains(pause, span)),
    }));
  });
}
