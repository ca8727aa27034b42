// A seat that a guest holds is a mark on its class. Any other hold is drawn by itself.

import type { Block, Hold, Lane, LaneDay } from "../../../../domain/diary/routes.ts";
import { drawnOn } from "../layout.ts";

const isSeatIn = (block: Block, { isClass, service, fromMs, toMs }: Hold): boolean =>
  isClass && block.isClass && service === block.service && fromMs === block.fromMs && toMs === block.toMs;

export const heldSeatsIn = (block: Block, { days }: Lane): number =>
  block.isClass ? (days.flatMap(({ holds }) => holds).find((hold) => isSeatIn(block, hold))?.seats ?? 0) : 0;

export const looseHoldsOn = (day: LaneDay): Hold[] =>
  day.holds.filter((hold) => !drawnOn(day).some((block) => isSeatIn(block, hold)));
