// Which dates of a series one command reaches. A date can be handed to someone else, so they may have several guests.

import type { Actor } from "../../core/events.ts";
import { sumOf } from "../../core/sum.ts";
import { type Circumstances, type Confirm, checkCancel, type End } from "../lifecycle/change.ts";
import type { Edit, Readdress } from "../party/edit.ts";
import type { SendLink } from "../party/link.ts";
import { underClosures } from "../pricing/excuses.ts";
import { feeMinorOf, losesCredit } from "../pricing/fees.ts";
import type { ReviewCredit } from "../pricing/plan-cover.ts";
import { statementOf } from "../pricing/statement.ts";
import type { Booking } from "../state/booking.ts";
import type { Draft, Together } from "../state/events.ts";
import { isSameGuest } from "../state/same-guest.ts";
import type { Scope } from "../state/vocabulary.ts";

/** The commands that can reach several dates. */
export type Scopable = Confirm | End | Edit | Readdress | SendLink | ReviewCredit;

const SCOPABLE: readonly string[] = [
  "cancel",
  "confirm",
  "reject",
  "edit",
  "readdress",
  "replace_link",
  "review_credit",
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
  facts: Circumstances,
): Booking[] {
  const isChangeable = (booking: Booking): boolean =>
    type === "cancel" ? checkCancel(booking, actor, facts) === null : booking.status === "pending";
  return othersInScope(target, actor.type === "guest" ? ownDates(target, series) : series, scope).filter(
    (booking) => booking.place.startsAtMs > facts.nowMs && isChangeable(booking),
  );
}

/** What the event of one date must carry of the others, for one message to tell of them all. */
function togetherWith(
  first: Booking,
  others: readonly Booking[],
  actor: Actor,
  { catalog, nowMs }: Circumstances,
): Together {
  const bound = others.map((each) => underClosures(each, catalog));
  const withFeesMinor = bound.map((each) => feeMinorOf(each, actor, nowMs));
  const withPaidMinor = sumOf(others.map((each) => statementOf(each).paidMinor));
  const withCreditsLost = bound.filter((each) => losesCredit(each, actor, nowMs)).length;
  return {
    withStartsAtMs: others.map(({ place }) => place.startsAtMs),
    ...(sumOf(withFeesMinor) > 0 && { withFeesMinor }),
    ...(withPaidMinor > 0 && { withPaidMinor }),
    ...(withCreditsLost > 0 && { withCreditsLost }),
    ...(others.some((each) => statementOf(each).owedMinor !== statementOf(first).owedMinor) && {
      hasOtherTotals: true,
    }),
  };
}

/** Which dates lose or regain their cover is known only once each is decided. Those that fare alike share a message. */
export function tellCoverOnce(dates: readonly { after: Booking; event: Draft }[]): void {
  const alike = Map.groupBy(
    dates,
    ({ after, event }) => `${event.type} ${JSON.stringify([statementOf(after).lines, after.feeFloorMinor])}`,
  );
  for (const [first, ...rest] of alike.values()) {
    if (!first || rest.length === 0) continue;
    Object.assign(first.event.data, {
      withStartsAtMs: rest.map(({ after }) => after.place.startsAtMs),
    } satisfies Together);
    for (const { event } of rest) Object.assign(event.data, { isQuiet: true } satisfies Together);
  }
}

/** Each guest is told once, of their own dates. The fee that a guest was shown is that of all together. */
function toldTogether<Command extends Confirm | End>(
  command: Command,
  dates: readonly Booking[],
  facts: Circumstances,
): Scoped<Command>[] {
  const [first, ...rest] = dates;
  if (!first) return [];
  const own = ownDates(first, rest);
  const together = togetherWith(first, own, command.actor, facts);
  const shownMinor = command.type === "cancel" ? command.expectedFeeMinor : undefined;
  const expectedFeeMinor = shownMinor === undefined ? undefined : shownMinor - sumOf(together.withFeesMinor ?? []);
  return [
    { booking: first, command: own.length > 0 ? { ...command, together, expectedFeeMinor } : command },
    ...own.map((booking) => ({
      booking,
      command: { ...command, together: { isQuiet: true }, expectedFeeMinor: undefined },
    })),
    // The reason was written for the first guest.
    ...toldTogether(
      { ...command, reason: undefined },
      rest.filter((each) => !own.includes(each)),
      facts,
    ),
  ];
}

/** One command for each date that is reached, the target's first. */
export function scopedCommands(
  command: Scopable,
  target: Booking,
  series: readonly Booking[],
  scope: Scope,
  facts: Circumstances,
): Scoped<Scopable>[] {
  // Past dates too: one link shows those of its guest's other dates, so what ends it has to reach them all.
  const withOwnDates = (commandFor: (booking: Booking) => Scopable): Scoped<Scopable>[] => [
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
      return toldTogether(command, [target, ...datesInScope(target, series, command, scope, facts)], facts);
    case "review_credit":
      return withOwnDates(() => command);
    case "readdress":
    case "replace_link":
      return withOwnDates(() => ({ ...command, isQuiet: true }));
    case "edit":
      return withOwnDates(({ contact, mode }) => ({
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
