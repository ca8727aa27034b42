import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { Span } from "../core/time/days.ts";
import { isAutomatic } from "./automatic.ts";
import { type History, liesIn } from "./history.ts";

/** What happened to one booking at one instant: as a rule, one command. */
export interface Change {
  atMs: number;
  /** Without the automatic steps. */
  events: [BookingEvent, ...BookingEvent[]];
  /** Undefined where this brought it into the diary. */
  before: Booking | undefined;
  after: Booking;
}

/** An erasure is none: what it removed is gone from every earlier state too. */
export function changesIn(history: History): Change[] {
  return [...Map.groupBy(history, ({ event }) => event.atMs)].flatMap(([atMs, steps]) => {
    const [first, ...rest] = steps
      .map(({ event }) => event)
      .filter((each) => !isAutomatic(each) && each.type !== "erased");
    const after = steps.at(-1)?.booking;
    if (!first || !after || after.stage === "draft") return [];
    const before = history[first.sequence - 2]?.booking;
    return { atMs, events: [first, ...rest], before: before?.stage === "draft" ? undefined : before, after };
  });
}

/** The changes to bookings that lay in the span just before or just after, oldest first. */
export const changesTo = (histories: readonly History[], span: Span): Change[] =>
  histories
    .flatMap(changesIn)
    .filter(({ before, after }) => liesIn(before, span) || liesIn(after, span))
    .sort((a, b) => a.atMs - b.atMs || a.after.reference.localeCompare(b.after.reference));
