// Which dates of a series one command reaches. A date can be handed to someone else, so they may have several guests.

import { type Confirm, checkCancel, type End } from "../lifecycle/change.ts";
import type { Edit } from "../party/edit.ts";
import type { SendLink } from "../party/link.ts";
import { feeMinorOf } from "../pricing/fees.ts";
import type { Booking } from "../state/booking.ts";
import type { Facts } from "../state/decision.ts";
import { isSameGuest } from "../state/same-guest.ts";
import type { Scope } from "../state/vocabulary.ts";

/** The commands that can reach several dates. */
export type Scopable = Confirm | End | Edit | SendLink;

const SCOPABLE: readonly string[] = [
  "cancel",
  "confirm",
  "reject",
  "edit",
  "replace_link",
] satisfies Scopable["type"][];

export const isScopable = (command: { type: string }): command is Scopable => SCOPABLE.includes(command.type);

/** One date's share of a command. */
export interface Scoped<Command> {
  command: Command;
  booking: Booking;
}

/** Once erased, two dates are known to be one guest's only where neither ever had another link. */
const isErasedAsBooked = ({ contact, linkGeneration }: Booking): boolean => contact === null && !linkGeneration;

/** The dates that have the same guest as this one, itself included. */
export const ownDates = (target: Booking, series: readonly Booking[]): Booking[] =>
  series.filter(
    (date) =>
      date.reference === target.reference ||
      isSameGuest(date.contact, target.contact) ||
      [date, target].every(isErasedAsBooked),
  );

const othersInScope = (target: Booking, dates: readonly Booking[], scope: Scope): Booking[] =>
  dates.filter(
    ({ reference, place }) =>
      scope !== "one" &&
      reference !== target.reference &&
      (scope === "all" || place.startsAtMs > target.place.startsAtMs),
  );

/** The other dates that an answer or a cancellation reaches. Those that it could not change are left as they are. */
export function datesInScope(
  target: Booking,
  series: readonly Booking[],
  { type, actor }: Pick<Confirm | End, "type" | "actor">,
  scope: Scope,
  facts: Pick<Facts, "service" | "nowMs">,
): Booking[] {
  const isChangeable = (booking: Booking): boolean =>
    type === "cancel" ? checkCancel(booking, actor, facts) === null : booking.status === "pending";
  return othersInScope(target, actor.type === "guest" ? ownDates(target, series) : series, scope).filter(
    (booking) => booking.place.startsAtMs > facts.nowMs && isChangeable(booking),
  );
}

/** Each guest is told once, of their own dates. The fee that a guest was shown is that of all together. */
function toldTogether<Command extends Confirm | End>(
  command: Command,
  dates: readonly Booking[],
  nowMs: number,
): Scoped<Command>[] {
  const [first, ...rest] = dates;
  if (!first) return [];
  const own = ownDates(first, rest);
  const shownMinor = command.type === "cancel" ? command.expectedFeeMinor : undefined;
  const withFeesMinor = own.map((each) => feeMinorOf(each, command.actor, nowMs));
  const othersMinor = withFeesMinor.reduce((sum, each) => sum + each, 0);
  const together = {
    withStartsAtMs: own.map(({ place }) => place.startsAtMs),
    ...(othersMinor > 0 && { withFeesMinor }),
  };
  const expectedFeeMinor = shownMinor === undefined ? undefined : shownMinor - othersMinor;
  return [
    { booking: first, command: own.length > 0 ? { ...command, together, expectedFeeMinor } : command },
    ...own.map((booking) => ({
      booking,
      command: { ...command, together: { isQuiet: true }, expectedFeeMinor: undefined },
    })),
    ...toldTogether(
      command,
      rest.filter((each) => !own.includes(each)),
      nowMs,
    ),
  ];
}

/** One command for each date that is reached, the target's first. */
export function scopedCommands(
  command: Scopable,
  target: Booking,
  series: readonly Booking[],
  scope: Scope,
  facts: Pick<Facts, "service" | "nowMs">,
): Scoped<Scopable>[] {
  // One link shows those of its guest's other dates, past ones too, so what ends it has to reach them all.
  const quietly = (commandFor: (booking: Booking) => Scopable): Scoped<Scopable>[] => [
    { booking: target, command },
    ...othersInScope(target, ownDates(target, series), scope).map((booking) => ({
      booking,
      command: commandFor(booking),
    })),
  ];
  switch (command.type) {
    case "cancel":
    case "confirm":
    case "reject":
      return toldTogether(command, [target, ...datesInScope(target, series, command, scope, facts)], facts.nowMs);
    case "replace_link":
      return quietly(() => ({ ...command, isQuiet: true }));
    case "edit":
      return quietly(({ contact, mode }) => ({
        ...command,
        contact: {
          ...command.contact,
          note: contact?.note === target.contact?.note ? command.contact.note : (contact?.note ?? null),
        },
        mode,
        attendees: undefined,
        isQuiet: true,
      }));
    case "resend_link":
      return [{ booking: target, command }];
  }
}
