import { expect, test } from "vitest";
import { at } from "../../../domain/testing/catalog.ts";
import {
  arrange,
  frameOf,
  hoursOf,
  instantAt,
  percentBooked,
  rowsOf,
  shareRuler,
  ticksOf,
  visibleHours,
} from "./layout.ts";

const span = (from, to) => ({ fromMs: at(from), toMs: at(to) });
const day = (date, open, blocks = []) => ({ date, open, blocks, noShows: [], emptyClasses: [] });
const BERLIN = "Europe/Berlin";
const ALL_DAY = { first: 0, last: 24 };

test.each([
  ["back to back", ["09:00-10:00", "10:00-11:00"], ["0/1", "0/1"]],
  ["a chain reuses a track", ["09:00-10:00", "09:30-10:30", "10:00-11:00"], ["0/2", "1/2", "0/2"]],
  ["a later one is wide again", ["09:00-10:00", "09:00-10:00", "11:00-12:00"], ["0/2", "1/2", "0/1"]],
  ["ones within a row do not cover each other", ["09:00-09:01", "09:01-09:02"], ["0/2", "1/2"]],
  ["odd minutes stay back to back", ["09:00-09:37", "09:37-10:00"], ["0/1", "0/1"]],
])("side by side: %s", (_, times, places) => {
  const placed = arrange(
    times.map((each) => span(...each.split("-"))),
    span("08:00", "18:00"),
  );
  expect(placed.map(({ track, tracks }) => `${track}/${tracks}`)).toEqual(places);
});

test("the hours drawn hold the openings and a booking outside them, with a margin", () => {
  const open = [span("09:30", "17:00")];
  expect(visibleHours([day("2038-06-15", open)], "UTC")).toEqual({ first: 8, last: 18 });
  expect(visibleHours([day("2038-06-15", open, [span("19:00", "19:30")])], "UTC")).toEqual({ first: 8.5, last: 20.5 });
});

test("an overnight booking is drawn to midnight, and from midnight on the next day", () => {
  const night = span("22:00", "2038-06-16T02:00");
  const extentOn = (date) => rowsOf(night, frameOf(date, "UTC", visibleHours([day(date, [], [night])], "UTC")));
  expect(extentOn("2038-06-15")).toBe("61 / 85");
  expect(extentOn("2038-06-16")).toBe("1 / 25");
});

test("a day on which the clocks change has its true length, and a ruler of its own if the change is in view", () => {
  expect(hoursOf(frameOf("2038-03-28", BERLIN, ALL_DAY))).toBe(23);
  const autumn = frameOf("2038-10-31", BERLIN, ALL_DAY);
  expect(hoursOf(autumn)).toBe(25);
  expect(rowsOf(span("2038-10-31T02:00+01:00", "2038-10-31T03:00+01:00"), autumn)).toBe("37 / 49");

  const shares = (hours) =>
    shareRuler(frameOf("2038-10-30", BERLIN, hours), frameOf("2038-10-31", BERLIN, hours), BERLIN);
  expect([shares(ALL_DAY), shares({ first: 9, last: 17 })]).toEqual([false, true]);
});

test("the ruler marks whole hours of the clock, in a zone that is off by a half too", () => {
  const frame = frameOf("2038-06-15", "Asia/Kolkata", { first: 8.5, last: 10.5 });
  expect(ticksOf(frame, "Asia/Kolkata")).toEqual([at("09:00+05:30"), at("10:00+05:30")]);
});

test.each([
  [-5, "09:00"],
  [10, "09:05"],
  [26, "09:07"],
  [50, "09:10"],
  [500, "09:15"],
])("%i px below the top of uneven rows is %s", (offsetPx, time) => {
  expect(instantAt(offsetPx, [10, 40, 10], span("09:00", "09:15"))).toBe(at(time));
});

test.each([
  [0, 0, null],
  [0, 1000, 0],
  [1, 1000, 1],
  [999, 1000, 99],
  [1000, 1000, 100],
])("%i of %i minutes reads %s", (bookedMinutes, offeredMinutes, percent) => {
  expect(percentBooked({ bookedMinutes: bookedMinutes + 30, outsideMinutes: 30, offeredMinutes })).toBe(percent);
});
