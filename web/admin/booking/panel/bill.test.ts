import { expect, test } from "vitest";
import { billOf } from "./bill.ts";

/** £45, of which £10 was paid ahead. */
const bill = (typed) =>
  billOf({ owedMinor: 4500, balanceMinor: 3500 }, "GBP", { discount: "", isPercent: false, tip: "", ...typed });

test("with nothing typed, the balance is paid", () => {
  expect(bill({})).toEqual({ percent: null, discountMinor: 0, dueMinor: 3500, amountMinor: 3500, tipMinor: 0 });
});

test.each([{ discount: "10%" }, { discount: "１０％" }, { discount: "10", isPercent: true }])(
  "%o is a tenth of all that is owed, not of the balance",
  (typed) => expect(bill(typed)).toMatchObject({ percent: 10, discountMinor: 450, amountMinor: 3050 }),
);

test("a part and a tip are read as amounts", () => {
  expect(bill({ discount: "5", amount: "20", tip: "2.50" })).toMatchObject({
    dueMinor: 3000,
    amountMinor: 2000,
    tipMinor: 250,
  });
});

test.each(["101%", "2.5%", "-5", "ten", "%"])("%s is no discount, and takes nothing off", (discount) => {
  expect(bill({ discount })).toMatchObject({ discountMinor: Number.NaN, dueMinor: 3500 });
});
