import { expect, test } from "vitest";
import { decimalOf, formatAmount, readAmount } from "./money.ts";

test.each([
  ["49.90", "EUR", 4990],
  ["49,9", "EUR", 4990],
  ["€1,200", "EUR", 120000],
  ["1,200.50", "EUR", 120050],
  ["1.200,50", "EUR", 120050],
  ["1.200", "EUR", null],
  ["３，３００円", "JPY", 3300],
  ["33.5", "JPY", null],
  ["1,200", "KWD", null],
  ["-5", "EUR", null],
])("%s in %s is read as %s", (typed, currency, amountMinor) => {
  expect(readAmount(typed, currency)).toBe(amountMinor);
});

test("yen have no decimals, euros two", () => {
  expect([formatAmount("en", 3300, "JPY"), formatAmount("en", 3300, "EUR")]).toEqual(["¥3,300", "€33.00"]);
  expect([decimalOf(3300, "JPY"), decimalOf(3305, "EUR")]).toEqual(["3300", "33.05"]);
});
