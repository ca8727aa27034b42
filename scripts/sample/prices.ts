import { likelyCurrencyIn } from "../../domain/catalog/currency.ts";
import { minorDigits } from "../../domain/core/money.ts";

/** What buys about as much as 40 dollars, in whole units of each currency. */
const LIKE_40_DOLLARS: Record<string, number> = {
  ...{ JPY: 4000, KRW: 40_000, CNY: 200, TWD: 1000, HKD: 300, THB: 1000, INR: 1500, AED: 150, ZAR: 500 },
  ...{ MXN: 600, BRL: 150, SEK: 400, NOK: 400, DKK: 300, PLN: 150, CZK: 800, HUF: 12_000, RON: 150 },
  ...{ TRY: 1200, UAH: 1000 },
};

/** A believable price in the money of the place, for what would cost so many dollars. */
export function priceIn(timezone: string, dollars: number): { currency: string; amountMinor: number } {
  const currency = likelyCurrencyIn(timezone);
  const units = Math.round((dollars * (LIKE_40_DOLLARS[currency] ?? 40)) / 40);
  return { currency, amountMinor: units * 10 ** minorDigits(currency) };
}
