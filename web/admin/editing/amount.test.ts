import { expect, test } from "vitest";
import { sameFigure } from "./amount.ts";

test.each([
  [4000, "EUR", "JPY", 40],
  [4000, "JPY", "EUR", 400_000],
  [1500, "KWD", "USD", 150],
  [0, "USD", "JPY", 0],
  [4990, "EUR", "JPY", NaN],
  [NaN, "EUR", "USD", NaN],
])("%d minor units of %s, relabelled as %s, are %d", (amountMinor, from, to, expected) => {
  expect(sameFigure(amountMinor, from, to)).toBe(expected);
});
