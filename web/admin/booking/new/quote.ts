// What each service of a new booking comes to. The server has the last word.
import { priceOf, withRebate } from "../../../../domain/booking/pricing/price.ts";
import type { ChosenAddOn, Price } from "../../../../domain/booking/state/agreed.ts";
import { sumOf } from "../../../../domain/core/sum.ts";
import { atRate, hasOwnPrices, rateRangeOf, rateWith } from "../../../../domain/schedule/own-terms.ts";
import type { PlanOffer } from "./plan-offer.ts";
import type { DeskService } from "./services.ts";

export interface Wanted {
  service: DeskService;
  staff: string | null | undefined;
  /** The rate that its time was offered at, where that was said. */
  amountMinor: number | undefined;
  addOns: readonly ChosenAddOn[];
}

export interface Quote {
  /** For each service. */
  prices: (Price | null)[];
  total: Pick<Price, "totalMinor" | "currency"> | null;
  /** It is the least that it can be, since a person who has their own price is still to be found. */
  isLeast: boolean;
}

export function quoteOf(wanted: readonly Wanted[], attendees: number, plan: PlanOffer | undefined): Quote {
  const terms = plan?.subscription.terms;
  const prices = wanted.map(({ service, staff, amountMinor, addOns }) => {
    const rate = amountMinor ?? (staff ? rateWith(service, staff) : rateRangeOf(service)?.min);
    const price = priceOf(atRate(service, rate), attendees, addOns);
    return terms?.services.includes(service.slug) ? withRebate(price, attendees, terms) : price;
  });
  const priced = prices.filter((price) => price !== null);
  return {
    prices,
    total: priced[0]
      ? { currency: priced[0].currency, totalMinor: sumOf(priced.map(({ totalMinor }) => totalMinor)) }
      : null,
    isLeast: wanted.some(
      ({ service, staff, amountMinor }) => hasOwnPrices(service) && !staff && amountMinor === undefined,
    ),
  };
}
