import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "./limits.ts";
import { decimalOf, formatAmount, minorDigits, readAmount } from "./money.ts";

test.each([
  ["49.90", "EUR", 4990],
  ["49,9", "EUR", 4990],
  ["0", "EUR", 0],
  [".5", "EUR", 50],
  ["€1,200", "EUR", 120_000],
  [" 12,50\u00a0€ ", "EUR", 1250],
  ["eur 12", "EUR", 1200],
  ["US$12", "USD", 1200],
  ["$12 CAD", "CAD", 1200],
  ["12,50 zł", "PLN", 1250],
  ["1,200.50", "EUR", 120_050],
  ["1.200,50", "EUR", 120_050],
  ["1\u202f200,50", "EUR", 120_050],
  ["1 200", "EUR", 120_000],
  ["1.200.000", "EUR", 120_000_000],
  ["CHF 1’200.50", "CHF", 120_050],
  ["₹12,34,567.50", "INR", 123_456_750],
  ["1,00,000", "INR", 10_000_000],
  ["３，３００円", "JPY", 3300],
  ["￥３、３００", "JPY", 3300],
  ["１２。５", "EUR", 1250],
  ["1.200", "KWD", 1200],
  ["0,500", "KWD", 500],
  ["1,200.500", "KWD", 1_200_500],
  ["1,200,000", "KWD", 1_200_000_000],
  ["1200", "HUF", 1200],
  ["1000000000000", "EUR", LIMITS.totalMinor],
])("%s in %s is read as %d", (typed, currency, amountMinor) => {
  expect(readAmount(typed, currency)).toBe(amountMinor);
});

test.each([
  ["something between the digits", "EUR", ["12€50", "12 50", "12'50", "12. 50", "1  200", "1e3", "0x10", "10-12"]],
  ["a leading zero", "EUR", ["0,500", "0.500", "050", "00,50", "01,200", "0 500"]],
  ["uneven groups", "EUR", ["1,20,0", "1234,567", "1,200,50", "1.200.50", "1 200,000", "1,2.50", "123,45,678"]],
  ["thousands or decimals", "EUR", ["1.200"]],
  ["thousands or decimals", "JPY", ["3.300"]],
  ["thousands or decimals", "KWD", ["1,200"]],
  ["thousands or decimals", "CLF", ["1,200"]],
  ["too many decimals", "JPY", ["33.5", "3,30"]],
  ["another currency", "EUR", ["$12", "12円", "12 USD", "£12", "€12$"]],
  ["another currency or unit", "USD", ["CA$12", "50¢", "12k"]],
  ["an abbreviation's dot", "LKR", ["Rs.50"]],
  ["a sign", "EUR", ["-5", "−5", "5-", "(5)", "+5", "€-5", "5%"]],
  ["what only resembles a digit", "EUR", ["12²", "①", "1½", "1O"]],
  ["no figure", "EUR", ["", " ", "€", ".", "12.", "NaN", "Infinity"]],
  ["too much", "EUR", ["1000000000000.01", "9007199254740993", "9".repeat(400)]],
])("%s is refused in %s", (_kind, currency, texts) => {
  expect(texts.filter((typed) => readAmount(typed, currency) !== null)).toEqual([]);
});

test("each currency keeps the decimals with which its amounts were stored", () => {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const having = (digits: number): string => codes.filter((code) => minorDigits(code) === digits).join(" ");
  expect([0, 1, 3, 4].map(having)).toEqual([
    "ADP AFN ALL BIF BYR CLP COP DJF ESP GNF HUF IDR IQD IRR ISK ITL JPY KMF KPW KRW LAK LBP LUF MGA MGF MMK MRO PKR PYG RSD RWF SLL SOS STD SYP TMM TRL UGX UYI VND VUV XAF XOF XPF YER ZMK ZWD",
    "",
    "BHD JOD KWD LYD OMR TND",
    "CLF UYW",
  ]);
});

test.each([
  ["JPY", "¥123,450", "123450"],
  ["EUR", "€1,234.50", "1234.50"],
  ["KWD", "KWD\u00a0123.450", "123.450"],
  // Engines disagree about these.
  ["HUF", "HUF\u00a0123,450", "123450"],
  ["IDR", "IDR\u00a0123,450", "123450"],
  ["RSD", "RSD\u00a0123,450", "123450"],
])("123450 minor units of %s are %s", (currency, formatted, decimal) => {
  expect([formatAmount("en", 123_450, currency), decimalOf(123_450, currency)]).toEqual([formatted, decimal]);
});

test("any amount is written with its exact digits, and read back", () => {
  const amounts = fc.oneof(fc.nat(2_000_000), fc.integer({ min: 0, max: LIMITS.totalMinor }));
  const currencies = fc.constantFrom("JPY", "EUR", "USD", "CNY", "HUF", "RSD", "KWD", "CLF");
  fc.assert(
    fc.property(amounts, currencies, fc.constantFrom("en", "ja"), (amountMinor, currency, locale) => {
      for (const written of [formatAmount(locale, amountMinor, currency), decimalOf(amountMinor, currency)]) {
        expect(Number(written.replace(/\D/g, ""))).toBe(amountMinor);
        expect(readAmount(written, currency)).toBe(amountMinor);
      }
    }),
    { numRuns: 2000 },
  );
});
