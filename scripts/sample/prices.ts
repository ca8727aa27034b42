import { likelyCurrencyIn } from "../../domain/catalog/currency.ts";
import { minorDigits } from "../../domain/core/money.ts";
import { PER_DOLLAR } from "../../domain/first-run/prices.ts";

/** A believable price in the money of the place, for what would cost so many dollars. */
export function priceIn(timezone: string, dollars: number): { currency: string; amountMinor: number } {
  const currency = likelyCurrencyIn(timezone);
  const units = Math.round(dollars * (PER_DOLLAR[currency] ?? 1));
  return { currency, amountMinor: units * 10 ** minorDigits(currency) };
}
