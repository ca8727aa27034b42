// What an order comes to: usually one command for one booking, for a series one for each date.
import type { Command } from "../../../domain/booking/decide.ts";
import { datesInScope, scopedCommands, seriesCommands } from "../../../domain/booking/series/series.ts";
import type { Booking } from "../../../domain/booking/state/booking.ts";
import type { Facts } from "../../../domain/booking/state/decision.ts";
import type { Order } from "./order.ts";

export interface Part {
  command: Command;
  /** The booking as it was when its lock was taken; null for a new one. */
  booking: Booking | null;
  /** Lazy, so that a refusal draws none. */
  reference: () => string;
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

const partOf = (command: Command, booking: Booking): Part => ({ command, booking, reference: () => booking.reference });

/** The parts of an order for `target`, whose scope may reach other dates of its `series`. */
export function changeParts(
  { command, scope = "one" }: Order,
  target: Booking,
  series: readonly Booking[],
  facts: Pick<Facts, "service" | "nowMs">,
): Parts {
  if (command.type !== "cancel" && command.type !== "confirm" && command.type !== "reject") {
    return [partOf(command, target)];
  }
  const others = datesInScope(target, series, command, scope, facts);
  const [own = command, ...theirs] = scopedCommands(command, others, facts.nowMs);
  return [partOf(own, target), ...others.map((booking, index) => partOf(theirs[index] ?? command, booking))];
}
