import { expect, test } from "vitest";
import { lastMethodIn } from "./last-method.ts";

const paid = (method, amountMinor = 100) => ({ type: "paid", data: { method, amountMinor } });

test.each([
  ["nothing was paid", [], undefined],
  ["a bill was split", [paid("cash"), paid("card")], "card"],
  ["a refund followed", [paid("card"), { type: "refunded", data: { method: "cash", amountMinor: 50 } }], "card"],
  ["the last was undone", [paid("card"), paid("cash"), { type: "payment_voided", data: { undoes: 2 } }], "card"],
  ["a tip came later", [paid("card"), paid("cash", 0)], "card"],
  ["there is only a tip", [paid("cash", 0)], "cash"],
])("the method of a refund where %s", (_, events, method) => {
  expect(lastMethodIn(events.map((event, index) => ({ ...event, sequence: index + 1 })))).toBe(method);
});
