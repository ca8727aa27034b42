// One action may have reached several dates of a series or parts of a visit, and is taken back on all of them or on none.

import { isRefusal } from "../../core/refusal.ts";
import type { Circumstances } from "../lifecycle/change.ts";
import { type Scoped, toldTogether } from "../series/together.ts";
import type { Booking } from "../state/booking.ts";
import type { BookingEvent, Draft } from "../state/events.ts";
import { fold } from "../state/evolve.ts";
import { heardAtMsOf, sameActionIn, undoableAt } from "./actions.ts";
import type { Undo } from "./undo.ts";

const REACHING_SEVERAL: readonly Draft["type"][] = ["created", "confirmed", "rejected", "cancelled"];

interface Reached {
  booking: Booking;
  trail: BookingEvent[];
  revision: number;
}

/** A date as the undo's message will tell of it: as it is to be again, and whether its guest may know of the action. */
function asTold({ booking, trail, revision }: Reached, nowMs: number): { state: Booking; isHeard: boolean } {
  const action = undoableAt(trail, revision, nowMs);
  if (isRefusal(action)) return { state: booking, isHeard: false };
  return {
    state: fold(trail.slice(0, action.from - 1)) ?? booking,
    isHeard: (heardAtMsOf(trail, action) ?? Number.POSITIVE_INFINITY) <= nowMs,
  };
}

/** One command for each date that the action reached, the target's first. */
export function undoCommands(
  command: Undo,
  target: Booking,
  series: readonly Booking[],
  trailOf: (reference: string) => BookingEvent[],
  facts: Circumstances,
): Scoped<Undo>[] {
  const own = { booking: target, trail: trailOf(target.reference), revision: command.revision };
  const action = undoableAt(own.trail, own.revision, facts.nowMs);
  const reached: Reached[] = [own];
  if (!isRefusal(action) && (target.visit || REACHING_SEVERAL.includes(action.event.type)))
    for (const booking of series.filter(({ reference }) => reference !== target.reference)) {
      const trail = trailOf(booking.reference);
      const revision = sameActionIn(trail, action);
      if (revision !== null) reached.push({ booking, trail, revision });
    }
  if (target.visit) return reached.map(({ booking, ...own }) => ({ booking, command: { ...command, ...own } }));
  const dates = reached.map((each) => ({ ...each, ...asTold(each, facts.nowMs) }));
  // A date that nobody has heard of sends no message, and so cannot speak for one that they have.
  const shares = [...Map.groupBy(dates, ({ isHeard }) => isHeard).values()].flatMap((alike) =>
    toldTogether(
      command,
      alike.map(({ state }) => state),
      facts,
    ),
  );
  const told = new Map(shares.map((each) => [each.booking, each.command]));
  return dates.map(({ booking, state, trail, revision }) => ({
    booking,
    command: { ...command, ...told.get(state), trail, revision },
  }));
}
