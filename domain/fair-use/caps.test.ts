import { expect, test } from "vitest";
import { catalogOf } from "../catalog/catalog.ts";
import { DAY_MS } from "../core/time/days.ts";
import { offersIn } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import { aResource, aService, at, hours } from "../testing/catalog.ts";
import { Diary } from "../testing/diary.ts";
import { checkCaps, isLarge } from "./caps.ts";
import { inboxOf } from "./inbox.ts";
import { useOf, usualSizeOf, weekOf } from "./use.ts";

const NOW_MS = at("2038-06-01T00:00");
const WEEK = { fromMs: at("2038-06-14T00:00"), toMs: at("2038-06-21T00:00") };
const weekdays = (end, more) => [hours("09:00", end, { weekdays: [1, 2, 3, 4, 5], ...more })];
const aClass = (capacity, max = 4) => ({
  capacityUnit: "seats",
  attendees: { max },
  rules: [hours("09:00", "10:00", { weekdays: [2], capacity })],
});
const ROOM = { rules: weekdays("17:00"), duration: { default: 60, max: 480 } };
const RESOURCES = [aResource("part-time", { hours: [{ weekdays: [1, 2, 3], start: "09:00", end: "13:00" }] })];

/** How many bookings of one week a taker gets, who takes the earliest free time again and again. */
function capOf(kind, settings, given = {}, nowMs = NOW_MS) {
  const diary = new Diary(aService(settings), { resources: RESOURCES });
  const { service, catalog } = diary;
  const size = { ...usualSizeOf(service), ...given };
  const held = [];
  const offers = offersIn(new Timetable(catalog, service, WEEK), WEEK, { ...size, staff: null }, { nowMs });
  for (const { place } of offers) {
    const wanted = [useOf(service, place.startsAtMs, size, false)];
    while (diary.book(new Date(place.startsAtMs).toISOString(), size) === "confirmed") {
      if (checkCaps(kind, held, { catalog, service, settings: {}, wanted, nowMs })) return held.length;
      held.push(...wanted);
    }
  }
  return held.length;
}

test.each([
  ["3 places", aClass(3), {}, 3, 3],
  ["4 places", aClass(4), {}, 3, 3],
  ["one place a day", { rules: weekdays("10:00") }, {}, 4, 4],
  ["8 places", aClass(8), {}, 6, 6],
  ["40 hours", ROOM, {}, 14, 30],
  ["40 hours on a finer grid", { rules: weekdays("17:00", { intervalMinutes: 15 }) }, {}, 14, 29],
  ["40 hours, taken by the day", ROOM, { durationMinutes: 480 }, 2, 3],
  ["40 hours, of which its person works 12", { ...ROOM, staff: ["part-time"] }, {}, 6, 9],
  ["40 hours, of which its room is open for 12", { ...ROOM, resources: ["part-time"] }, {}, 6, 9],
  ["10 places between buffers", { rules: weekdays("13:00", { bufferAfterMinutes: 15 }) }, {}, 6, 7],
  ["20 seats, taken in fours", aClass(20), { attendees: 4 }, 2, 3],
  ["20 seats, taken by one party", aClass(20, 20), { attendees: 20 }, 1, 1],
  ["30 seats, taken singly", aClass(30), {}, 14, 22],
  ["200 places", { rules: weekdays("17:00", { capacity: 5 }) }, {}, 14, 60],
  ["1,000 seats", aClass(1000), {}, 14, 100],
])("a week of %s", (_, settings, size, address, client) => {
  expect([capOf("address", settings, size), capOf("client", settings, size)]).toEqual([address, client]);
});

test("only what guests can still book is divided", () => {
  expect(capOf("address", ROOM, {}, at("2038-06-18T00:00"))).toBe(6);
  expect(capOf("address", { ...ROOM, horizonDays: 13 })).toBe(6);
});

test("what a taker has of another service counts where it takes the same person", () => {
  const services = [1, 2].map((id) => aService({ ...ROOM, staff: ["part-time"] }, id));
  const [other, service] = services;
  const morning = (each, days) =>
    useOf(each, at("09:00") + days * DAY_MS, { durationMinutes: 240, attendees: 1 }, false);
  const catalog = catalogOf(1, services, RESOURCES, []);
  const taking = { catalog, service, settings: {}, wanted: [morning(service, 0)], nowMs: NOW_MS };
  expect(checkCaps("address", [morning(other, 1)], taking)).toMatchObject({ refused: "limit_reached" });
  expect(checkCaps("client", [morning(other, 1)], taking)).toBeNull();
});

test("an hour of 40 is not large, but a day is", () => {
  const { service, catalog } = new Diary(aService(ROOM));
  const weigh = (durationMinutes) =>
    isLarge(useOf(service, at("09:00"), { durationMinutes, attendees: 1 }, false), { catalog, service, nowMs: NOW_MS });
  expect([weigh(60), weigh(480)]).toEqual([false, true]);
});

test("a week begins on Monday in the service's zone", () => {
  const service = aService({ timezone: "Asia/Tokyo" });
  const weekAt = (time) => weekOf(service, at(time));
  expect(weekAt("2038-06-14T00:00+09:00")).toBe(weekAt("2038-06-20T23:59+09:00"));
  expect(weekAt("2038-06-13T23:59+09:00")).toBe(weekAt("2038-06-14T00:00+09:00") - 7);
});

test("an inbox has one spelling, and its neighbour another", () => {
  expect(inboxOf("A.nn+x.y@Bücher.example")).toBe(inboxOf("ann@xn--bcher-kva.example"));
  expect(inboxOf("ann@example.com")).not.toBe(inboxOf("anna@example.com"));
});
