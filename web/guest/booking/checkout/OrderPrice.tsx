import type { JSX } from "preact";
import { formatMoney } from "../../../language/money.ts";
import { MoneyRows } from "../../../ui/booking/MoneyRows.tsx";
import { PriceSummary } from "../../../ui/booking/PriceSummary.tsx";
import { extras } from "../../../ui/booking/strings.ts";
import { Terms, termsAt } from "../../../ui/booking/Terms.tsx";
import { priceOfAll, termsOfAll } from "../../../ui/booking/visit-terms.ts";
import { zoneOf } from "../../../ui/booking/When.tsx";
import { datesFor, type Order } from "./order.ts";

const keptDatesOf = (order: Order): number[] =>
  datesFor(order).flatMap(({ isSkipped, startsAtMs }) => (isSkipped ? [] : startsAtMs));

/** Of every date; undefined where it costs nothing. */
export function formatTotal(order: Order): string | undefined {
  const price = priceOfAll(order.parts.map((part) => part.price));
  return price?.totalMinor
    ? formatMoney(price.totalMinor * (keptDatesOf(order).length || 1), price.currency)
    : undefined;
}

/** A visit's parts show their own prices, so it has only its total. */
export function OrderPrice({ order }: { order: Order }): JSX.Element | null {
  const price = priceOfAll(order.parts.map((part) => part.price));
  if (!price) return null;
  const total = { label: extras.total, amountMinor: price.totalMinor, isSum: true };
  return order.isVisit ? (
    <MoneyRows rows={[total]} currency={price.currency} />
  ) : (
    <PriceSummary price={price} attendees={order.slot.attendees} dates={keptDatesOf(order).length || 1} />
  );
}

/** What cancelling will cost, once it is booked. */
export function OrderTerms({ order }: { order: Order }): JSX.Element {
  const { lineup, parts, slot, zones, isWaiting } = order;
  const status = isWaiting || lineup.some((each) => each.requiresConfirmation) ? "pending" : "confirmed";
  const kept = keptDatesOf(order);
  const firstDate = kept[0] === undefined ? undefined : new Date(kept[0]).toISOString();
  const each = parts.map(({ service, startsAt, price, plan }) => {
    const booking = { status, price: price ?? undefined, credit: plan?.terms.quota ? plan.terms : undefined } as const;
    return termsAt(firstDate ?? startsAt, booking, service.changeCutoffMinutes);
  });
  return (
    <Terms
      terms={termsOfAll(each, firstDate ?? slot.startsAt)}
      price={priceOfAll(parts.map(({ price }) => price))}
      zone={zoneOf(zones)}
      isSeries={kept.length > 1}
      isUnconfirmed={status === "pending"}
    />
  );
}
