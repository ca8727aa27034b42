import { expect, test } from "vitest";
import { cancelsAtMsFor, endsAtMsOf, periodStartMs, statusOf } from "./periods.ts";
import { Member, ms, text } from "./testing/member.ts";

const statusesAt = ({ state }, ...times) => times.map((at) => statusOf(state, ms(at)));

test.each([
  ["from the 31st", {}, "2027-01-31", ["2027-02-28", "2027-03-31", "2027-04-30", "2027-05-31"]],
  ["in a leap year", {}, "2028-01-31", ["2028-02-29", "2028-03-31"]],
  ["from a leap day", { billingPeriod: { unit: "year", count: 2 } }, "2028-02-29", ["2030-02-28", "2032-02-29"]],
  ["after a trial", { trialDays: 14 }, "2027-01-17", ["2027-02-28", "2027-03-31"]],
  ["from the 31st in Tokyo", { timezone: "Asia/Tokyo" }, "2027-01-30T15:00", ["2027-02-27T15:00", "2027-03-30T15:00"]],
  ["into summer time", { timezone: "Europe/Berlin" }, "2027-03-10T09:00", ["2027-04-10T08:00"]],
  [
    "through an hour that is skipped",
    { timezone: "Europe/Berlin", billingPeriod: { unit: "week" } },
    "2027-03-21T01:30",
    ["2027-03-28T01:30", "2027-04-04T00:30"],
  ],
  [
    "through an hour that comes twice",
    { timezone: "Europe/Berlin", billingPeriod: { unit: "week" } },
    "2027-10-24T00:30",
    ["2027-10-31T00:30", "2027-11-07T01:30"],
  ],
])("periods %s", (_, settings, start, expected) => {
  const { state } = new Member(settings, start);
  expect(expected.map((_, index) => text(periodStartMs(state, index + 1)))).toEqual(expected);
});

test("dates alone take a subscription from planned to expired", () => {
  const member = new Member({ trialDays: 7, termMonths: 1, autoRenew: false }, "2027-01-01", {
    startsAt: "2027-01-24",
  });
  const times = ["2027-01-23T23:59", "2027-01-24", "2027-01-30T23:59", "2027-01-31", "2027-02-27T23:59", "2027-02-28"];
  expect(statusesAt(member, ...times)).toEqual(["planned", "trial", "trial", "active", "active", "expired"]);
});

test("a request is answered once, and starts no earlier than its approval", () => {
  const [approved, rejected] = [1, 2].map(() => new Member({ requiresApproval: true }));
  expect(statusesAt(approved, "2030-01-01")).toEqual(["requested"]);
  expect(approved.send("2027-02-01", "suspend", { untilMs: ms("2027-03-01") })).toBe("subscription_status");
  approved.send("2027-02-03", "approve");
  rejected.send("2027-02-03", "reject");
  expect([approved, rejected].flatMap((each) => statusesAt(each, "2027-02-03"))).toEqual(["active", "rejected"]);
  expect([approved, rejected].map((each) => each.billedBy("2027-02-04"))).toEqual([["2027-02-03"], []]);
  for (const member of [approved, rejected])
    for (const type of ["approve", "reject"]) expect(member.send("2027-02-04", type)).toBe("subscription_status");
  expect(statusesAt(new Member({ requiresApproval: true }, "2027-01-31", { actor: "staff" }), "2027-01-31")).toEqual([
    "active",
  ]);
});

test("a suspension ends on its date, or when it is resumed", () => {
  const member = new Member({});
  expect(member.send("2027-02-05", "suspend", { untilMs: ms("2027-02-05") })).toBe("not_in_future");
  member.send("2027-02-05", "suspend", { untilMs: ms("2027-02-20") });
  expect(statusesAt(member, "2027-02-05", "2027-02-20")).toEqual(["suspended", "active"]);
  member.send("2027-02-10", "resume");
  expect(statusesAt(member, "2027-02-09", "2027-02-10")).toEqual(["suspended", "active"]);
  expect(member.send("2027-02-11", "resume")).toBe("subscription_status");
});

test("a cancellation can be taken back until it takes effect", () => {
  const member = new Member({});
  member.send("2027-02-05", "cancel");
  expect(statusesAt(member, "2027-02-05", "2027-02-28")).toEqual(["canceled", "expired"]);
  expect(member.send("2027-02-06", "cancel")).toBe("subscription_status");
  expect(member.send("2027-02-28", "revoke")).toBe("subscription_status");
  expect(member.send("2027-02-27", "revoke")).toBeNull();
  expect(endsAtMsOf(member.state)).toBeNull();
  member.send("2027-03-05", "cancel", { isImmediate: true });
  expect(statusesAt(member, "2027-03-05")).toEqual(["expired"]);
});

test.each([
  ["at the end of the period", {}, "2027-02-27T23:59", "2027-02-28"],
  ["a period later once that has begun", {}, "2027-02-28", "2027-03-31"],
  ["with notice in time", { noticeDays: 10 }, "2027-02-17T23:59", "2027-02-28"],
  ["with notice too late", { noticeDays: 10 }, "2027-02-18T00:01", "2027-03-31"],
  ["with the trial, whatever the term", { trialDays: 7, termMonths: 12, noticeDays: 30 }, "2027-02-06", "2027-02-07"],
  ["with the term", { termMonths: 6 }, "2027-02-05", "2027-07-31"],
  ["with the renewed term", { termMonths: 6, noticeDays: 30 }, "2027-07-15", "2028-01-31"],
  ["with a term that is not renewed", { termMonths: 6, noticeDays: 30, autoRenew: false }, "2027-07-15", "2027-07-31"],
  ["after the notice on a card", { billingPeriod: { unit: "once" }, noticeDays: 3 }, "2027-02-05", "2027-02-08"],
  ["at once while only requested", { requiresApproval: true }, "2027-02-05", "2027-02-05"],
])("a cancellation takes effect %s", (_, settings, at, expected) => {
  expect(text(cancelsAtMsFor(new Member(settings).state, ms(at)))).toBe(expected);
});

test("a guest is asked again if the end has moved since they were told", () => {
  const told = { expectedCancelsAtMs: ms("2027-02-28") };
  expect(new Member({}).send("2027-02-28T00:01", "cancel", told)).toBe("end_changed");
  expect(new Member({}).send("2027-02-27T23:59", "cancel", told)).toBeNull();
});
