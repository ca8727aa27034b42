// What an order comes to: usually one command for one booking, for a series one for each date.

import type { Command } from "../../../domain/booking/decide.ts";
import type { Circumstances } from "../../../domain/booking/lifecycle/change.ts";
import { isScopable, scopedCommands } from "../../../domain/booking/series/scope.ts";
import { seriesCommands } from "../../../domain/booking/series/series.ts";
import type { Scoped } from "../../../domain/booking/series/together.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { Facts } from "../../../domain/booking/state/decision.ts";
import type { BookingEvent } from "../../../domain/booking/state/events.ts";
import { tellingOf } from "../../../domain/booking/state/telling.ts";
import { undoCommands } from "../../../domain/booking/undo/scope.ts";
import type { Count } from "./counts.ts";
import type { Order } from "./order.ts";

export interface Part {
  command: Command;
  /** The booking as it was when its lock was taken; null for a new one. */
  booking: Booking | null;
  /** Its claim on its customer, if it has one. */
  count?: Count | undefined;
  /** Lazy, so that a refusal draws none. */
  reference: () => string;
  /** In a visit: its service as the visit has it, and the place that was found for it. */
  facts?: Partial<Pick<Facts, "service" | "seat">> | undefined;
}

export type Parts = [Part, ...Part[]];

/** The parts of an order that starts a booking. `referenceAt` gives the same for the same index. */
export function newParts({ command, repeatsAtMs }: Order, referenceAt: (index: number) => string): Parts {
  const partAt = (each: Command, index: number): Part => ({
    command: each,
    booking: null,
    reference: () => referenceAt(index),
  });
  if (command.type !== "book" || !repeatsAtMs) return [partAt(command, 0)];
  const [first = partAt(command, 0), ...rest] = seriesCommands(command, repeatsAtMs, referenceAt(0)).map(partAt);
  return [first, ...rest];
}

/** What the home has on each of its bookings. */
export interface Records {
  countOf(reference: string): Count | undefined;
  trailOf(reference: string): BookingEvent[];
}

export const partOf = ({ booking, command }: Scoped<Command>, ordered: Command, records: Records): Part => ({
  booking,
  command: {
    ...command,
    ...tellingOf(ordered),
    ...(command.type === "reinstate" && { trail: records.trailOf(booking.reference) }),
  },
  count: records.countOf(booking.reference),
  reference: () => booking.reference,
});

/** The parts of an order for `target`, whose scope may reach other dates of its `series`. */
export function changeParts(
  { command, scope = "one" }: Order,
  target: Booking,
  series: readonly Booking[],
  facts: Circumstances,
  records: Records,
): Parts {
  const own = { command, booking: target };
  const [first = own, ...rest] =
    command.type === "undo"
      ? undoCommands(command, target, series, records.trailOf, facts)
      : isScopable(command)
        ? scopedCommands(command, target, series, scope, facts)
        : [];
  return [partOf(first, command, records), ...rest.map((each) => partOf(each, command, records))];
}
