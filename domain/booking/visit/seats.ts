// The places of the parts that one command books, holds or moves together.

import type { Service } from "../../catalog/service.ts";
import { isRefusal, type Refusal } from "../../core/refusal.ts";
import { DAY_MS, type Span } from "../../core/time/days.ts";
import { withShares } from "../../schedule/occupancy.ts";
import type { Wish } from "../../schedule/placement.ts";
import { isSamePlace } from "../../schedule/placement.ts";
import { Timetable } from "../../schedule/timetable.ts";
import type { UsageOf } from "../../schedule/vacancy.ts";
import { wishOfMover } from "../intake/intake.ts";
import { checkedUnder } from "../intake/seat.ts";
import type { Book } from "../lifecycle/book.ts";
import type { Move } from "../lifecycle/move.ts";
import { wishOfArrival } from "../lifecycle/opening.ts";
import type { Booking } from "../state/booking.ts";
import { type Facts, NO_BOOKING, type Seat } from "../state/decision.ts";
import { claimsHeldBy } from "../state/held-claims.ts";
import { type Hold, hasLapsed, type Submit, wishAfterHold } from "../waitlist/hold.ts";
import { arranger } from "./arrange.ts";
import { demandsAt, type Leg, ownRateOf } from "./legs.ts";

export type Placing = Book | Hold | Submit | Move;

export const isPlacing = (command: { type: string }): command is Placing =>
  ["book", "hold", "submit", "move"].includes(command.type);

/** Each command has the visit's start. */
export interface Placed {
  command: Placing;
  booking: Booking | null;
  service: Service;
}

type World = Omit<Facts, "tokenHash">;

function wishFor({ command, booking, service }: Placed): Wish | Refusal {
  if (command.type === "book" || command.type === "hold") return wishOfArrival(command, { service });
  if (!booking) return NO_BOOKING;
  return command.type === "move"
    ? wishOfMover(service, booking, command)
    : wishAfterHold(booking, command, { service });
}

/** A lead time that ran out during a hold is forgiven, and staff may correct who did a visit that has begun. */
function askedAtMs({ command, booking }: Placed, nowMs: number): number {
  if (booking?.place.startsAtMs !== command.startsAtMs) return nowMs;
  if (command.type === "submit")
    return booking.status === "held" && !hasLapsed(booking, nowMs) ? booking.createdAtMs : nowMs;
  return command.actor.type === "staff" ? Math.min(nowMs, command.startsAtMs) : nowMs;
}

/** In the order of the parts. `world.usageOf` leaves out what any of them holds, but not what those `staying` do. */
export function seatsOf(
  parts: readonly [Placed, ...Placed[]],
  staying: readonly Booking[],
  world: World,
): Seat[] | Refusal {
  const { catalog, usageOf } = world;
  const [first] = parts;
  const { startsAtMs, actor, isOffGrid } = first.command;
  const range: Span = { fromMs: startsAtMs, toMs: startsAtMs + DAY_MS };
  const legs: Leg[] = [];
  for (const part of parts) {
    const wish = wishFor(part);
    if (isRefusal(wish)) return wish;
    const timetable = new Timetable(catalog, part.service, range, part.command.busy);
    legs.push({ timetable, wish, currentStaff: part.booking?.place.staff ?? null, staying });
  }
  const asker = { nowMs: askedAtMs(first, world.nowMs), isStaff: actor.type === "staff", isOffGrid };
  const stops = arranger(legs, asker, usageOf)(startsAtMs);
  if (isRefusal(stops)) return stops;
  return stops.map((stop) => ({
    place: stop.place,
    demands: demandsAt(stop),
    amountMinor: ownRateOf(stop.leg, stop.place.staff),
    checked: checkedUnder(stop.capacity, catalog),
  }));
}

/** With the claims of the parts that a move leaves where they are. */
export function usageWithStayers(parts: readonly Placed[], seats: readonly Seat[], usageOf: UsageOf): UsageOf {
  const kept = parts.flatMap(({ command, booking }, index) =>
    command.type === "move" && booking && isSamePlace(booking.place, seats[index]?.place) ? claimsHeldBy(booking) : [],
  );
  return (keeper) =>
    withShares(
      usageOf(keeper),
      kept.filter((claim) => claim.keeper === keeper),
    );
}
