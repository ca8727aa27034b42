import { expect, test } from "vitest";
import { nextInvoiceOf } from "./billing.ts";
import { Member, ms, text } from "./testing/member.ts";

test("each period is invoiced once, however late, and only the first with the sign-up fee", () => {
  const member = new Member({ signUpFeeMinor: 900 });
  expect(member.billedBy("2027-02-27T23:59")).toEqual(["2027-01-31"]);
  member.invoicesBy("2027-03-31");
  expect(member.invoicesBy("2027-04-01").map((each) => [each.number, text(each.toMs), each.signUpFeeMinor])).toEqual([
    [1, "2027-02-28", 900],
    [2, "2027-03-31", 0],
    [3, "2027-04-30", 0],
  ]);
});

test.each([
  ["a free plan", { price: null }, []],
  ["only a sign-up fee", { price: { amountMinor: 0, currency: "EUR" }, signUpFeeMinor: 900 }, ["2027-01-31"]],
  ["a card", { billingPeriod: { unit: "once" } }, ["2027-01-31"]],
  ["a trial", { trialDays: 40 }, ["2027-03-12"]],
  ["a term that ends", { termMonths: 2, autoRenew: false }, ["2027-01-31", "2027-02-28"]],
  ["a term that renews", { termMonths: 2 }, ["2027-01-31", "2027-02-28", "2027-03-31"]],
])("the invoices of %s", (_, settings, expected) => {
  expect(new Member(settings).billedBy("2027-04-01")).toEqual(expected);
});

test("nothing is invoiced after a cancellation takes effect, and nothing at all if that is in the trial", () => {
  const members = [new Member({}), new Member({ trialDays: 7, signUpFeeMinor: 900 })];
  for (const member of members) member.send("2027-02-05", "cancel");
  expect(members.map((member) => member.billedBy("2028-01-01"))).toEqual([["2027-01-31"], []]);
});

function suspended(until, settings = {}) {
  const member = new Member(settings);
  member.send("2027-02-05", "suspend", { untilMs: ms(until) });
  return member;
}

test("only a period wholly inside a suspension goes unbilled", () => {
  expect(suspended("2027-03-31").billedBy("2027-04-01")).toEqual(["2027-01-31", "2027-03-31"]);
  expect(suspended("2027-03-30").billedBy("2027-03-01")).toEqual(["2027-01-31", "2027-02-28"]);
});

test("resuming bills the period that is running, and none before it", () => {
  const member = suspended("2028-01-01");
  member.send("2027-04-10", "resume");
  expect(member.billedBy("2027-04-10")).toEqual(["2027-01-31", "2027-03-31"]);
});

test("extending a suspension does not bill the period in which that is done", () => {
  const member = suspended("2027-04-05");
  member.send("2027-03-10", "suspend", { untilMs: ms("2027-05-05") });
  expect(member.billedBy("2027-05-01")).toEqual(["2027-01-31", "2027-04-30"]);
});

test.each([
  ["month", "2299-06-15", "2299-05-31"],
  ["year", "2299-06-15", "2299-01-31"],
  ["week", "2028-02-01", "2028-01-30"],
])("billing by the %s goes on with the period in which a long suspension ends", (unit, until, expected) => {
  expect(text(nextInvoiceOf(suspended(until, { billingPeriod: { unit } }).state).fromMs)).toBe(expected);
});

test("an invoice is paid once, also after the end", () => {
  const member = new Member({});
  member.send("2027-02-05", "cancel");
  const pay = (number) => member.send("2027-06-01", "mark_paid", { number, method: "cash" });
  expect([pay(1), pay(1), pay(2)]).toEqual([null, "paid_already", "no_invoice"]);
});
