import { expect, test } from "vitest";
import { withRebate } from "../booking/pricing/price.ts";
import { creditClaim, creditDemand, quotaPeriodAt } from "../booking/state/credit.ts";
import { MINUTE_MS } from "../core/time/days.ts";
import { creditOf, uncoveredUsage } from "./credits.ts";
import { Member, ms, text } from "./testing/member.ts";

const placeAt = (at, minutes = 60) => ({ startsAtMs: ms(at), endsAtMs: ms(at) + minutes * MINUTE_MS });

/** The reason of the refusal, or null. */
function refusalOf({ state }, place, spent = [], held = null) {
  const credit = creditOf(state, "sample");
  const usage = [
    ...spent.map((each) => ({ ...creditClaim(credit, { place: each }), bookings: 1 })),
    ...uncoveredUsage(state),
  ];
  return creditDemand(credit, { place }, held && { place: held }, () => usage).problems?.[0].reason ?? null;
}

test.each([
  ["week", "UTC", "2027-02-07T23:59", "2027-02-01", "2027-02-08"],
  ["week", "Asia/Tokyo", "2027-02-07T15:00", "2027-02-07T15:00", "2027-02-14T15:00"],
  ["week", "Europe/Berlin", "2027-03-28T12:00", "2027-03-21T23:00", "2027-03-28T22:00"],
  ["month", "UTC", "2028-02-29T23:59", "2028-02-01", "2028-03-01"],
  ["month", "Asia/Tokyo", "2027-12-31T15:00", "2027-12-31T15:00", "2028-01-31T15:00"],
  ["month", "America/New_York", "2027-04-01T03:59", "2027-03-01T05:00", "2027-04-01T04:00"],
])("the %s in %s around %s", (per, timezone, at, from, to) => {
  const { fromMs, toMs } = quotaPeriodAt({ timezone, quota: { bookings: 1, per } }, ms(at));
  expect([text(fromMs), text(toMs)]).toEqual([from, to]);
});

test.each([
  [{ bookings: 1, per: "week" }, ["no_credit", null, null]],
  [{ bookings: 1, per: "month" }, ["no_credit", "no_credit", null]],
  [{ bookings: 1, per: "total" }, ["no_credit", "no_credit", "no_credit"]],
  [null, [null, null, null]],
])("a booking counts against %j in the period of its start", (quota, expected) => {
  const [member, spent] = [new Member({ quota }), [placeAt("2027-02-07T23:30")]];
  expect(["2027-02-01", "2027-02-08", "2027-03-01"].map((at) => refusalOf(member, placeAt(at), spent))).toEqual(
    expected,
  );
});

test("minutes are spent by length, up to the last", () => {
  const [member, spent] = [new Member({ quota: { minutes: 120, per: "month" } }), [placeAt("2027-02-02", 90)]];
  expect([30, 31].map((minutes) => refusalOf(member, placeAt("2027-02-09", minutes), spent))).toEqual([
    null,
    "no_credit",
  ]);
});

test("no credit is given before the start, in a suspension or after the end, but a booking keeps the one it has", () => {
  const member = new Member({});
  member.send("2027-02-05", "suspend", { untilMs: ms("2027-02-10") });
  member.send("2027-02-06", "cancel");
  const isRefused = (at) => refusalOf(member, placeAt(at)) === "time_not_covered";
  const times = ["2027-01-30", "2027-01-31", "2027-02-09T23:59", "2027-02-10", "2027-02-27T23:59", "2027-02-28"];
  expect(times.filter(isRefused)).toEqual(["2027-01-30", "2027-02-09T23:59", "2027-02-28"]);
  expect(refusalOf(member, placeAt("2027-03-05"), [], placeAt("2027-03-05"))).toBeNull();
  expect(creditOf(member.state, "other").problems[0].reason).toBe("service_not_covered");
});

test.each([
  [null, 300],
  [{ percent: 0 }, 2302],
  [{ percent: 25 }, 1802],
  [{ amountMinor: 0 }, 2302],
  [{ amountMinor: 500 }, 1802],
  [{ amountMinor: 9000 }, 300],
])("the discount %j comes off the rate and not off add-ons", (discount, totalMinor) => {
  const price = { totalMinor: 2302, amountMinor: 1001, per: "attendee" };
  expect(withRebate(price, 2, { discount })).toMatchObject({ totalMinor, discountMinor: 2302 - totalMinor });
});
