import { expect, test } from "vitest";
import { at } from "../../../domain/testing/catalog.ts";
import { arrange, extentOf, frameOf, hoursOf, percentBooked, shareRuler, visibleHours } from "./layout.ts";

const span = (from, to) => ({ fromMs: at(from), toMs: at(to) });
const day = (date, open, blocks = []) => ({ date, open, blocks });
const BERLIN = "Europe/Berlin";
const ALL_DAY = { first: 0, last: 24 };

test.each([
  ["back to back", ["09:00-10:00", "10:00-11:00"], ["0/1", "0/1"]],
  ["a chain reuses a track", ["09:00-10:00", "09:30-10:30", "10:00-11:00"], ["0/2", "1/2", "0/2"]],
  ["a later one is wide again", ["09:00-10:00", "09:00-10:00", "11:00-12:00"], ["0/2", "1/2", "0/1"]],
  ["short ones do not cover each other", ["09:00-09:05", "09:05-09:10"], ["0/2", "1/2"]],
])("side by side: %s", (_, times, places) => {
  const placed = arrange(times.map((each) => span(...each.split("-"))));
  expect(placed.map(({ track, tracks }) => `${track}/${tracks}`)).toEqual(places);
});

test("the hours drawn hold the openings, and a booking outside them", () => {
  const open = [span("09:30", "17:00")];
  expect(visibleHours([day("2038-06-15", open)], "UTC")).toEqual({ first: 9, last: 17 });
  expect(visibleHours([day("2038-06-15", open, [span("19:00", "19:30")])], "UTC")).toEqual({ first: 9, last: 20 });
});

test("an overnight booking is drawn to midnight, and from midnight on the next day", () => {
  const night = span("22:00", "2038-06-16T02:00");
  const extentOn = (date) => extentOf(night, frameOf(date, "UTC", visibleHours([day(date, [], [night])], "UTC")));
  expect(extentOn("2038-06-15")).toEqual({ top: 4, height: 2 });
  expect(extentOn("2038-06-16")).toEqual({ top: 0, height: 2 });
});

test("a day on which the clocks change has its true length, and a ruler of its own if the change is in view", () => {
  expect(hoursOf(frameOf("2038-03-28", BERLIN, ALL_DAY))).toBe(23);
  const autumn = frameOf("2038-10-31", BERLIN, ALL_DAY);
  expect(hoursOf(autumn)).toBe(25);
  expect(extentOf(span("2038-10-31T02:00+01:00", "2038-10-31T03:00+01:00"), autumn)).toEqual({ top: 3, height: 1 });

  const shares = (hours) =>
    shareRuler(frameOf("2038-10-30", BERLIN, hours), frameOf("2038-10-31", BERLIN, hours), BERLIN);
  expect([shares(ALL_DAY), shares({ first: 9, last: 17 })]).toEqual([false, true]);
});

test.each([
  [0, 0, null],
  [0, 1000, 0],
  [1, 1000, 1],
  [999, 1000, 99],
  [1000, 1000, 100],
])("%i of %i minutes reads %s", (bookedMinutes, offeredMinutes, percent) => {
  expect(percentBooked({ bookedMinutes, offeredMinutes })).toBe(percent);
});
