import { statementOf } from "../booking/pricing/statement.ts";
import { type Booking, isAhead, isNoShow } from "../booking/state/booking.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import { sumOf } from "../core/sum.ts";
import type { Subscription } from "../plans/evolve.ts";
import { viewInvoices } from "../plans/views.ts";
import type { TotalsView } from "./routes.ts";
import { visitKeyOf } from "./visit-key.ts";

interface Owing {
  currency: string;
  amountMinor: number;
  isUpcoming: boolean;
}

/** A visit has one bill: what was paid too much for one service goes towards the others. */
function owingFor(parts: readonly Booking[], nowMs: number): Owing[] {
  const currency = parts.find(({ price }) => price)?.price?.currency;
  if (!currency) return [];
  const balanceOf = (isUpcoming: boolean): number =>
    sumOf(parts.filter((part) => isAhead(part, nowMs) === isUpcoming).map((part) => statementOf(part).balanceMinor));
  const [dueMinor, upcomingMinor] = [balanceOf(false), balanceOf(true)];
  if (dueMinor * upcomingMinor < 0)
    return [
      { currency, amountMinor: dueMinor + upcomingMinor, isUpcoming: Math.abs(upcomingMinor) > Math.abs(dueMinor) },
    ];
  return [
    { currency, amountMinor: dueMinor, isUpcoming: false },
    { currency, amountMinor: upcomingMinor, isUpcoming: true },
  ];
}

function balancesOf(
  visits: readonly Booking[][],
  subscriptions: readonly Subscription[],
  nowMs: number,
): TotalsView["balances"] {
  const owing = [
    ...visits.flatMap((parts) => owingFor(parts, nowMs)),
    ...subscriptions
      .flatMap(viewInvoices)
      .flatMap(({ currency, totalMinor, paidAt }): Owing[] =>
        paidAt ? [] : [{ currency, amountMinor: totalMinor, isUpcoming: false }],
      ),
  ].filter(({ amountMinor }) => amountMinor !== 0);
  return [...Map.groupBy(owing, ({ currency }) => currency)].map(([currency, all]) => {
    const totalOf = (isUpcoming: boolean): number =>
      sumOf(all.filter((each) => each.isUpcoming === isUpcoming).map(({ amountMinor }) => amountMinor));
    return { currency, dueMinor: totalOf(false), upcomingMinor: totalOf(true) };
  });
}

export function totalsOf(
  bookings: readonly Booking[],
  subscriptions: readonly Subscription[],
  nowMs: number,
): TotalsView {
  const visits = [...Map.groupBy(bookings, visitKeyOf).values()];
  // A visit of several services counts once, and as missed or cancelled only if none of it took place.
  const count = (isCounted: (booking: Booking) => boolean, isRuledOut = (_: Booking) => false): number =>
    visits.filter((parts) => parts.some(isCounted) && !parts.some(isRuledOut)).length;
  const isComing = (booking: Booking): boolean => isAhead(booking, nowMs);
  const stands = ({ status }: Booking): boolean => isLive(status);
  return {
    upcoming: count(isComing),
    visits: count(({ status }) => status === "confirmed", isComing),
    noShows: count(isNoShow, stands),
    cancellations: count(
      ({ status, stage, isUndone }) => status === "cancelled" && stage === "booked" && !isUndone,
      (part) => stands(part) || isNoShow(part),
    ),
    balances: balancesOf(visits, subscriptions, nowMs),
  };
}
