import { expect, test } from "vitest";
import { catalogOf } from "../catalog/catalog.ts";
import { aResource, aService, at, EVERY_DAY } from "../testing/catalog.ts";
import { Timetable } from "./timetable.ts";
import { isOffByOverride, shiftsIn } from "./windows.ts";

const TUESDAY = "2038-06-15";
const span = (from, to) => ({ fromMs: at(from), toMs: at(to) });
const daily = (start, end) => [{ weekdays: EVERY_DAY, start, end }];
const on = (date, ...windows) => ({ date, windows: windows.map(([start, end]) => ({ start, end })) });

function isOnDuty(settings, from, to) {
  const service = aService({ staff: ["ann"] });
  const catalog = catalogOf(1, [service], [aResource("ann", settings)], []);
  return new Timetable(catalog, service, span(from, to)).isOnDuty("ann", span(from, to));
}

test("a one-off shift replaces its date's hours, and no other date's", () => {
  const ann = { hours: daily("09:00", "12:00"), overrides: [on(TUESDAY, ["14:00", "16:00"], ["16:00", "18:00"])] };
  expect(isOnDuty(ann, "09:00", "10:00")).toBe(false);
  expect(isOnDuty(ann, "15:30", "16:30")).toBe(true);
  expect(isOnDuty(ann, "2038-06-16T09:00", "2038-06-16T10:00")).toBe(true);
  expect(isOnDuty(ann, "2038-06-16T15:00", "2038-06-16T16:00")).toBe(false);
});

test("someone without weekly hours is bound on that date alone", () => {
  const ann = { overrides: [on(TUESDAY, ["10:00", "12:00"]), on("2038-06-18")] };
  expect(isOnDuty(ann, "09:00", "10:00")).toBe(false);
  expect(isOnDuty(ann, "10:00", "12:00")).toBe(true);
  expect(isOnDuty(ann, "2038-06-14T23:30", "00:30")).toBe(false);
  expect(isOnDuty(ann, "2038-06-16T23:30", "2038-06-17T00:30")).toBe(true);
  expect(isOnDuty(ann, "2038-06-18T10:00", "2038-06-18T11:00")).toBe(false);
});

test("a shift belongs to the date on which it starts", () => {
  const nights = { hours: daily("22:00", "06:00"), overrides: [on(TUESDAY)] };
  expect(isOnDuty(nights, "02:00", "03:00")).toBe(true);
  expect(isOnDuty(nights, "2038-06-16T02:00", "2038-06-16T03:00")).toBe(false);
  const once = { hours: [], overrides: [on(TUESDAY, ["22:00", "02:00"])] };
  expect(isOnDuty(once, "23:30", "2038-06-16T02:00")).toBe(true);
  expect(isOnDuty(once, "2038-06-16T01:30", "2038-06-16T02:30")).toBe(false);
});

test.each([
  ["forward", "2038-03-27", "2038-03-27T22:00+01:00", "2038-03-28T06:00+02:00"],
  ["back", "2038-10-30", "2038-10-30T22:00+02:00", "2038-10-31T06:00+01:00"],
])("a night shift ends by the clock when that goes %s", (_, date, from, to) => {
  const ann = aResource("ann", { timezone: "Europe/Berlin", hours: [], overrides: [on(date, ["22:00", "06:00"])] });
  expect(shiftsIn(ann, span(from, to))).toEqual([span(from, to)]);
});

test("the services' hours stand in only on dates without hours of the person's own", () => {
  const ann = aResource("ann", { overrides: [on(TUESDAY, ["07:00", "08:00"])] });
  const needed = [span("09:00", "17:00"), span("2038-06-16T09:00", "2038-06-16T17:00")];
  expect(shiftsIn(ann, span("00:00", "2038-06-16T23:00"), needed)).toEqual([span("07:00", "08:00"), needed[1]]);
});

test("a one-off day is told apart from weekly hours that have changed", () => {
  const ann = aResource("ann", { hours: daily("22:00", "06:00"), overrides: [on(TUESDAY)] });
  expect(isOffByOverride(ann, span("23:00", "23:30"))).toBe(true);
  expect(isOffByOverride(ann, span("2038-06-16T02:00", "2038-06-16T03:00"))).toBe(true);
  expect(isOffByOverride(ann, span("02:00", "03:00"))).toBe(false);
  expect(isOffByOverride(ann, span("2038-06-16T12:00", "2038-06-16T13:00"))).toBe(false);
});
