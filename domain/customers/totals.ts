import { statementOf } from "../booking/pricing/statement.ts";
import { type Booking, isAhead, isNoShow } from "../booking/state/booking.ts";
import { sumOf } from "../core/sum.ts";
import type { Subscription } from "../plans/evolve.ts";
import { viewInvoices } from "../plans/views.ts";
import type { TotalsView } from "./routes.ts";

interface Owing {
  currency: string;
  amountMinor: number;
  isUpcoming: boolean;
}

function balancesOf(
  bookings: readonly Booking[],
  subscriptions: readonly Subscription[],
  nowMs: number,
): TotalsView["balances"] {
  const owing = [
    ...bookings.flatMap((booking): Owing[] =>
      booking.price
        ? [
            {
              currency: booking.price.currency,
              amountMinor: statementOf(booking).balanceMinor,
              isUpcoming: isAhead(booking, nowMs),
            },
          ]
        : [],
    ),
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
  const count = (isCounted: (booking: Booking) => boolean): number => bookings.filter(isCounted).length;
  return {
    upcoming: count((booking) => isAhead(booking, nowMs)),
    visits: count((booking) => booking.status === "confirmed" && !isAhead(booking, nowMs)),
    noShows: count(isNoShow),
    cancellations: count(({ status, stage, isUndone }) => status === "cancelled" && stage === "booked" && !isUndone),
    balances: balancesOf(bookings, subscriptions, nowMs),
  };
}
