// One message tells a guest of all their dates that a command reached. It names one service, so each has its own.

import type { Actor } from "../../core/events.ts";
import { sumOf } from "../../core/sum.ts";
import type { Circumstances, End } from "../lifecycle/change.ts";
import { underClosures } from "../pricing/excuses.ts";
import { feeMinorOf, losesCredit } from "../pricing/fees.ts";
import { statementOf } from "../pricing/statement.ts";
import { type Booking, isAhead } from "../state/booking.ts";
import type { Draft, LinkedDates, Together } from "../state/events.ts";
import { ownDates } from "./own-dates.ts";

/** One date's share of a command. */
export interface Scoped<Command> {
  command: Command;
  booking: Booking;
}

const costOtherwise = (first: Booking, others: readonly Booking[]): Together =>
  others.some((each) => statementOf(each).owedMinor !== statementOf(first).owedMinor) ? { hasOtherTotals: true } : {};

/** For the message with the link of `first`. It lists the others that are still to come, where all stand alike. */
export function linkedDatesOf(first: Booking, others: readonly Booking[], nowMs: number): LinkedDates {
  const ahead = others.filter((each) => each.reference !== first.reference && isAhead(each, nowMs));
  if (ahead.length === 0) return {};
  const isAlike = ({ status, service }: Booking): boolean => status === first.status && service === first.service;
  if (!isAhead(first, nowMs) || !ahead.every(isAlike)) return { hasOtherDates: true };
  const withStartsAtMs = ahead.map(({ place }) => place.startsAtMs);
  return { hasOtherDates: true, withStartsAtMs, ...costOtherwise(first, ahead) };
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
    ...costOtherwise(first, others),
  };
}

/** Which dates lose or regain their cover is known only once each is decided. Those that fare alike share a message. */
export function tellCoverOnce(dates: readonly { after: Booking; event: Draft }[]): void {
  const alike = Map.groupBy(dates, ({ after, event }) =>
    JSON.stringify([event.type, after.service, statementOf(after).lines, after.feeFloorMinor]),
  );
  for (const [first, ...rest] of alike.values()) {
    if (!first || rest.length === 0) continue;
    Object.assign(first.event.data, {
      withStartsAtMs: rest.map(({ after }) => after.place.startsAtMs),
    } satisfies Together);
    for (const { event } of rest) Object.assign(event.data, { isQuiet: true } satisfies Together);
  }
}

/** Each guest is told once for each service, of their own dates. The fee that a guest was shown is that of all together. */
export function toldTogether<Command extends Pick<End, "actor" | "together" | "expectedFeeMinor">>(
  command: Command,
  dates: readonly Booking[],
  facts: Circumstances,
): Scoped<Command>[] {
  const [first, ...rest] = dates;
  if (!first) return [];
  const own = ownDates(first, rest);
  const shownMinor = command.expectedFeeMinor;
  const { withFeesMinor = [] } = togetherWith(first, own, command.actor, facts);
  const expectedFeeMinor = shownMinor === undefined ? undefined : shownMinor - sumOf(withFeesMinor);
  const shareOf = (booking: Booking, index: number, alike: readonly Booking[]): Scoped<Command> => {
    const together = index > 0 ? { isQuiet: true } : togetherWith(booking, alike.slice(1), command.actor, facts);
    const expected = { expectedFeeMinor: booking === first ? expectedFeeMinor : undefined };
    return { booking, command: { ...command, ...(alike.length > 1 && { together }), ...expected } };
  };
  return [
    ...[...Map.groupBy([first, ...own], ({ service }) => service).values()].flatMap((alike) => alike.map(shareOf)),
    // The reason was written for the first guest.
    ...toldTogether(
      { ...command, reason: undefined },
      rest.filter((each) => !own.includes(each)),
      facts,
    ),
  ];
}
