// Which parts of a visit one command reaches. Unlike a series, a visit changes whole or not at all.

import type { Actor } from "../../core/events.ts";
import { sumOf } from "../../core/sum.ts";
import type { Change } from "../decide.ts";
import type { Circumstances, End } from "../lifecycle/change.ts";
import { underClosures } from "../pricing/excuses.ts";
import { feeMinorOf } from "../pricing/fees.ts";
import { ownDates } from "../series/own-dates.ts";
import type { Scoped } from "../series/together.ts";
import { type Booking, isAlongside, isNoShow } from "../state/booking.ts";
import { dueAtMsOf } from "../state/due.ts";
import { awaitsVerification, isLive, type Scope } from "../state/vocabulary.ts";
import { moneyCommands } from "./bill.ts";

/** By the clock, which differs from their order once one was moved alone. */
export const inOrder = (parts: readonly Booking[]): Booking[] =>
  parts.toSorted((a, b) => a.place.startsAtMs - b.place.startsAtMs || (a.visit?.index ?? 0) - (b.visit?.index ?? 0));

function inScope(target: Booking, parts: readonly Booking[], scope: Scope): Booking[] {
  const ordered = inOrder(parts);
  const from = ordered.findIndex(({ reference }) => reference === target.reference);
  return scope === "one" ? [target] : ordered.slice(scope === "all" ? 0 : from);
}

/** The parts that a move or a cancellation reaches. A guest's leaves out what is over, and staff's what was given on an earlier day. */
export function livePartsOf(
  target: Booking,
  parts: readonly Booking[],
  actor: Actor,
  scope: Scope,
  nowMs: number,
): Booking[] {
  const isGuest = actor.type === "guest";
  // Until it is booked, no part stands by itself.
  const reached = inScope(target, isGuest ? ownDates(target, parts) : parts, target.stage === "booked" ? scope : "all");
  const isBehind = (part: Booking): boolean =>
    part.place.endsAtMs <= nowMs &&
    (isGuest || (part.place.startsAtMs < target.place.startsAtMs && !isAlongside(part, target)));
  return reached.filter((part) => isLive(part.status) && !isBehind(part));
}

/** The fee that a guest was shown is that of all together. */
function cancelling(command: End, parts: readonly Booking[], { catalog, nowMs }: Circumstances): Scoped<End>[] {
  const feeOf = (part: Booking): number => feeMinorOf(underClosures(part, catalog), command.actor, nowMs);
  const spareMinor = (command.expectedFeeMinor ?? Number.POSITIVE_INFINITY) - sumOf(parts.map(feeOf));
  return parts.map((booking) => ({
    booking,
    command: { ...command, expectedFeeMinor: spareMinor < 0 ? -1 : undefined },
  }));
}

/** The guest comes once, so the desk's and the kiosk's hours for it are those of the part that they come for. */
function arriving(command: Change, target: Booking, parts: readonly Booking[], nowMs: number): Scoped<Change>[] {
  const isOpen = ({ status, checkedInAtMs }: Booking): boolean =>
    status === "confirmed" && (checkedInAtMs !== undefined) === (command.type === "undo_check_in");
  const reached = parts.filter((part) => isAlongside(part, target) && isOpen(part));
  const lead = reached.findLast(({ place }) => place.startsAtMs <= nowMs) ?? reached[0];
  return reached.map((booking) => ({ booking, command: { ...command, isWithVisit: booking !== lead } }));
}

/** A hold, an unverified visit and a request end together, when the first part's time is up. */
function lapsing(command: Change, target: Booking, parts: readonly Booking[], nowMs: number): Scoped<Change>[] {
  const isDue = (part: Booking): boolean => (dueAtMsOf(part) ?? Number.POSITIVE_INFINITY) <= nowMs;
  if (!isDue(target)) return [];
  const isAlike = (part: Booking): boolean =>
    part.status === target.status &&
    (target.status === "held" || isDue(part) || (target.status === "pending" && isAlongside(part, target)));
  return parts.filter(isAlike).map((booking) => ({ booking, command: { ...command, isWithVisit: true } }));
}

/** A part that was dropped on another occasion stays so when a no-show or a cancellation is taken back. */
function endedWith(part: Booking, target: Booking): boolean {
  if (isLive(part.status) || isLive(target.status)) return !isLive(part.status);
  if (isNoShow(target)) return isNoShow(part) && isAlongside(part, target);
  return part.status === target.status && part.cancelledAtMs === target.cancelledAtMs;
}

/** One command for each part that is reached, by the clock. None where the command is its target's alone. */
export function visitCommands(
  command: Change,
  target: Booking,
  parts: readonly Booking[],
  scope: Scope,
  facts: Circumstances,
): Scoped<Change>[] {
  const { actor } = command;
  const all = inOrder(actor.type === "guest" ? ownDates(target, parts) : parts);
  const onEach = (reached: readonly Booking[]): Scoped<Change>[] => reached.map((booking) => ({ booking, command }));
  const live = (): Booking[] => livePartsOf(target, parts, actor, scope, facts.nowMs);
  switch (command.type) {
    case "move":
      return onEach(live());
    case "cancel":
      return cancelling(command, live(), facts);
    case "confirm":
    case "accept":
    case "reject":
    case "verify":
      return onEach(
        all.filter((part) =>
          awaitsVerification(part) ? command.type !== "reject" : part.status === "pending" && command.type !== "verify",
        ),
      );
    case "check_in":
    case "undo_check_in":
      return arriving(command, target, all, facts.nowMs);
    case "no_show":
      return arriving(command, target, inScope(target, all, scope), facts.nowMs);
    case "lapse":
      return lapsing(command, target, all, facts.nowMs);
    case "pay":
    case "refund":
    case "adjust":
      return scope === "one" ? [] : moneyCommands(command, inScope(target, all, scope));
    case "reinstate":
      return onEach(inScope(target, all, scope).filter((part) => endedWith(part, target)));
    default:
      return [];
  }
}
