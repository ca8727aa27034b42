import { expect, test } from "vitest";
import { chosenOffer, offersFor } from "./plan-offer.ts";

const [JUNE, JULY] = ["2038-06-01T00:00:00.000Z", "2038-07-01T00:00:00.000Z"];
const plan = (reference, quota, usage, fields) => ({
  reference,
  status: "active",
  startsAt: JUNE,
  endsAt: null,
  suspendedUntil: null,
  terms: { services: ["yoga"], timezone: "UTC", quota },
  usage: [usage],
  ...fields,
});
const monthly = (fields) =>
  plan("monthly", { bookings: 2, per: "month" }, { from: JUNE, to: JULY, used: 1, limit: 2 }, fields);
const card = (used) => plan("card", { minutes: 300, per: "total" }, { from: null, to: null, used, limit: 300 });
const offers = (plans, days, service = "yoga") =>
  offersFor(
    plans,
    { service, durationMinutes: 60, startsAtMs: days.map((day) => Date.parse(`2038-${day}T10:00Z`)) },
    Date.parse(JUNE),
  );
const obstacle = (each, ...days) => offers([each], days)[0].obstacle;

test("each period of a series must have credit for all its dates", () => {
  expect(obstacle(monthly(), "06-29", "07-06", "07-13")).toBeNull();
  expect(obstacle(monthly(), "06-22", "06-29")).toBe("noCredit");
  expect(obstacle(monthly(), "07-06", "07-13", "07-20")).toBe("noCredit");
  expect(obstacle(monthly({ endsAt: JULY }), "06-29", "07-06")).toBe("notRunning");
});

test("a plan in minutes needs the booking's length, and a spent card is refused before a time is chosen", () => {
  expect(obstacle(card(240), "06-15")).toBeNull();
  expect(obstacle(card(250), "06-15")).toBe("noCredit");
  expect(obstacle(card(300))).toBe("noCredit");
});

test("a plan that has ended or covers other services is not offered", () => {
  expect(offers([monthly({ status: "expired" })], [])).toEqual([]);
  expect(offers([monthly()], [], "massage")).toEqual([]);
});

test("credit that would lapse is spent first, unless staff choose otherwise or it is not enough", () => {
  const chosen = (wanted, ...days) => chosenOffer(offers([card(0), monthly()], days), wanted)?.subscription.reference;
  expect([undefined, "card", null].map((wanted) => chosen(wanted, "06-15"))).toEqual(["monthly", "card", undefined]);
  expect(chosen(undefined, "06-15", "06-22")).toBe("card");
});
