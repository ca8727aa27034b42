import { expect, test } from "vitest";
import { planToOffer } from "./plan-choice.ts";

const [JUNE, JULY] = ["2038-06-01T00:00:00Z", "2038-07-01T00:00:00Z"];
const plan = (per, used, fields) => ({
  manageToken: per,
  subscription: {
    status: "active",
    startsAt: JUNE,
    endsAt: null,
    terms: { services: ["yoga"], quota: { bookings: 2, per } },
    usage: [{ ...(per === "month" && { from: JUNE, to: JULY }), used, limit: 2 }],
    ...fields,
  },
});
const offered = (plans, service = "yoga") =>
  planToOffer(plans, { service, startsAt: "2038-06-15T10:00:00Z", durationMinutes: 60 })?.manageToken;

test("a plan with credit is offered, and credit that would lapse first", () => {
  expect(offered([plan("total", 0), plan("month", 1)])).toBe("month");
  expect(offered([plan("month", 2), plan("total", 0)])).toBe("total");
  expect(offered([plan("month", 2), plan("total", 2)])).toBe("month");
});

test("a spent card is not offered, nor a plan for another service or time", () => {
  expect(offered([plan("total", 2)])).toBeUndefined();
  expect(offered([plan("month", 0)], "massage")).toBeUndefined();
  expect(offered([plan("month", 0, { startsAt: JULY })])).toBeUndefined();
});
