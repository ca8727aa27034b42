// Each service of a visit is a block of its own. These rules find the blocks that belong together.

import { sumOf } from "../../../domain/core/sum.ts";
import type { Block, BlockGuest, CalendarView, Lane } from "../../../domain/diary/routes.ts";
import { isUnbroken } from "../booking/parts/move-visit.ts";
import { drawnOn } from "./layout.ts";
import { blocksIn } from "./overlay.ts";

/** By the visit's id, the earliest part first. */
export type Visits = ReadonlyMap<string, Block[]>;

export function visitsIn(calendar: Pick<CalendarView, "lanes">): Visits {
  const parts = new Map(blocksIn(calendar).flatMap((block) => (block.guest?.visit ? [[block.key, block]] : [])));
  return Map.groupBy(
    [...parts.values()].sort((a, b) => a.fromMs - b.fromMs),
    ({ guest }) => guest?.visit?.id ?? "",
  );
}

/** All that is drawn of a block's visit, or the block alone. */
export const partsOf = (block: Block, visits: Visits): Block[] => visits.get(block.guest?.visit?.id ?? "") ?? [block];

/** The parts just before and after a block. */
export function neighboursOf(block: Block, visits: Visits): { before?: Block; after?: Block } {
  const parts = partsOf(block, visits);
  const index = parts.findIndex(({ key }) => key === block.key);
  return { before: parts[index - 1], after: parts[index + 1] };
}

/** A visit has one bill. */
export function accountOfAll(parts: readonly Block[], { undrawnParts }: CalendarView): BlockGuest["account"] {
  const id = parts[0]?.guest?.visit?.id;
  // One that this tab has just reinstated is drawn already.
  const others = undrawnParts.filter(
    ({ visit, reference }) => visit?.id === id && !parts.some(({ key }) => key === reference),
  );
  const accounts = [...parts.map(({ guest }) => guest), ...others].flatMap((part) => part?.account ?? []);
  const [first] = accounts;
  if (!first) return null;
  return {
    currency: first.currency,
    paidMinor: sumOf(accounts.map(({ paidMinor }) => paidMinor)),
    balanceMinor: sumOf(accounts.map(({ balanceMinor }) => balanceMinor)),
  };
}

/** All of it is drawn in one piece in this lane. */
export const isWholeIn = (parts: readonly Block[], { days }: Lane): boolean =>
  parts.length === 1 ||
  (isUnbroken(parts) && parts.every((part) => days.some((day) => drawnOn(day).some(({ key }) => key === part.key))));
