import { expect, test } from "vitest";
import { aService, at, hours } from "../testing/catalog.ts";
import { Diary } from "../testing/diary.ts";
import { checkCaps, useOf } from "./caps.ts";
import { inboxOf } from "./inbox.ts";

/** How many bookings of one week a taker gets. */
function capOf(kind, settings) {
  const { service, catalog } = new Diary(aService(settings));
  const use = useOf(service, at("09:00"), false);
  const held = [];
  while (!checkCaps(kind, held, { catalog, service, settings: {}, wanted: [use] })) held.push(use);
  return held.length;
}

const weekdays = (end, more) => [hours("09:00", end, { weekdays: [1, 2, 3, 4, 5], ...more })];

test.each([
  ["5 places", { rules: weekdays("10:00") }, 8, 8],
  ["20 places", { rules: weekdays("13:00") }, 10, 10],
  ["40 places", { rules: weekdays("17:00") }, 14, 20],
  ["40 places on a finer grid", { rules: weekdays("17:00", { intervalMinutes: 15 }) }, 14, 20],
  ["40 hours in bookings of up to two", { rules: weekdays("17:00"), duration: { default: 60, max: 120 } }, 10, 10],
  ["200 places", { rules: weekdays("17:00", { capacity: 5 }) }, 14, 28],
  ["1,000 seats", { capacityUnit: "seats", rules: weekdays("10:00", { capacity: 200 }) }, 14, 100],
  [
    "100 seats in parties of 4",
    { capacityUnit: "seats", attendees: { max: 4 }, rules: weekdays("10:00", { capacity: 20 }) },
    12,
    12,
  ],
])("a week of %s", (_, settings, address, client) => {
  expect([capOf("address", settings), capOf("client", settings)]).toEqual([address, client]);
});

test("a week begins on Monday in the service's zone", () => {
  const service = aService({ timezone: "Asia/Tokyo" });
  const weekOf = (time) => useOf(service, at(time), false).week;
  expect(weekOf("2038-06-14T00:00+09:00")).toBe(weekOf("2038-06-20T23:59+09:00"));
  expect(weekOf("2038-06-13T23:59+09:00")).toBe(weekOf("2038-06-14T00:00+09:00") - 7);
});

test("an inbox has one spelling, and its neighbour another", () => {
  expect(inboxOf("A.nn+x.y@Bücher.example")).toBe(inboxOf("ann@xn--bcher-kva.example"));
  expect(inboxOf("ann@example.com")).not.toBe(inboxOf("anna@example.com"));
});
