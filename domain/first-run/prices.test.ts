import { expect, test } from "vitest";
import { likelyCurrencyIn } from "../catalog/currency.ts";
import { minorDigits } from "../core/minor-units.ts";
import { PER_DOLLAR, typicalAmount } from "./prices.ts";

test.each([
  [45, "EUR", 4500],
  [45, "JPY", 4500],
  [18, "JPY", 2000],
  [45, "KRW", 35_000],
  [45, "KWD", 11_000],
  [0, "JPY", 0],
])("what costs %i dollars is priced in %s as %i minor units", (dollars, currency, amountMinor) => {
  expect(typicalAmount(dollars, currency)).toBe(amountMinor);
});

test("every currency gets whole units, and more for what costs more", () => {
  for (const currency of Intl.supportedValuesOf("currency")) {
    const units = [18, 45, 120].map((dollars) => typicalAmount(dollars, currency) / 10 ** minorDigits(currency));
    expect(units.every(Number.isInteger) && 0 < units[0] && units[0] < units[1] && units[1] < units[2], currency).toBe(
      true,
    );
  }
});

test("every currency with suggested prices is guessed from some zone", () => {
  const guessed = new Set(Intl.supportedValuesOf("timeZone").map(likelyCurrencyIn));
  expect(Object.keys(PER_DOLLAR).filter((currency) => !guessed.has(currency))).toEqual([]);
});
