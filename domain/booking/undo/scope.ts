// One action may have reached several dates of a series, and is taken back on all of them or on none.

import { isRefusal } from "../../core/refusal.ts";
import type { Circumstances } from "../lifecycle/change.ts";
import { type Scoped, toldTogether } from "../series/together.ts";
import type { Booking } from "../state/booking.ts";
import type { BookingEvent, Draft } from "../state/events.ts";
import { sameActionIn, undoableAt } from "./actions.ts";
import type { Undo } from "./undo.ts";

const REACHING_SEVERAL: readonly Draft["type"][] = ["created", "confirmed", "rejected", "cancelled"];

/** One command for each date that the action reached, the target's first. */
export function undoCommands(
  command: Undo,
  target: Booking,
  series: readonly Booking[],
  trailOf: (reference: string) => BookingEvent[],
  facts: Circumstances,
): Scoped<Undo>[] {
  const own = { trail: trailOf(target.reference), revision: command.revision };
  const action = undoableAt(own.trail, own.revision, facts.nowMs);
  const reached = new Map([[target, own]]);
  if (!isRefusal(action) && REACHING_SEVERAL.includes(action.event.type))
    for (const date of series.filter(({ reference }) => reference !== target.reference)) {
      const trail = trailOf(date.reference);
      const revision = sameActionIn(trail, action);
      if (revision !== null) reached.set(date, { trail, revision });
    }
  return toldTogether(command, [...reached.keys()], facts).map(({ booking, command: told }) => ({
    booking,
    command: { ...told, ...reached.get(booking) },
  }));
}
