import fc from "fast-check";
import { DateTime } from "luxon";
import { expect, test } from "vitest";
import { AWKWARD_DAYS, awkwardDay, quarters, seeded } from "../../testing/arbitraries.ts";
import { at } from "../../testing/catalog.ts";
import { DAY_MS, dateOfDay, dayOfDate, MINUTE_MS, minuteOfTime, weekdayOf } from "./days.ts";
import { instantOf, readZone, spanOfDay, wallTimeOf } from "./zones.ts";

test("wall times and weekdays agree with luxon around every awkward day", () => {
  const property = fc.property(awkwardDay, quarters(-200, 300), ([zone, date], minutes) => {
    const instantMs = dayOfDate(date) * DAY_MS + minutes * MINUTE_MS;
    const clock = DateTime.fromMillis(instantMs, { zone });
    const { day, minute } = wallTimeOf(zone, instantMs);
    expect([dateOfDay(day), minute]).toEqual([clock.toISODate(), clock.hour * 60 + clock.minute]);
    expect(weekdayOf(day)).toBe(clock.weekday);
  });
  fc.assert(property, seeded(1000));
});

test.each(AWKWARD_DAYS)("in %s around %s, a wall time is the first instant that shows it", (zone, date) => {
  const shown = new Set();
  for (let quarter = -200; quarter < 300; quarter++) {
    const instantMs = dayOfDate(date) * DAY_MS + quarter * 15 * MINUTE_MS;
    const clock = DateTime.fromMillis(instantMs, { zone });
    const wall = clock.toFormat("yyyy-MM-dd HH:mm");
    if (shown.has(wall)) continue;
    shown.add(wall);
    expect(instantOf(zone, dayOfDate(wall.slice(0, 10)), minuteOfTime(wall.slice(11))), wall).toBe(instantMs);
  }
});

test.each([
  ["Europe/Berlin", "2038-03-28", "02:30", "2038-03-28T03:30+02:00"],
  ["Australia/Lord_Howe", "2038-10-03", "02:15", "2038-10-03T02:45+11:00"],
  ["America/Santiago", "2024-09-08", "00:00", "2024-09-08T01:00-03:00"],
  ["Pacific/Apia", "2011-12-30", "09:00", "2011-12-31T09:00+14:00"],
])("in %s, %s has no %s, so it moves forward by the gap", (zone, date, time, expected) => {
  expect(instantOf(zone, dayOfDate(date), minuteOfTime(time))).toBe(at(expected));
});

test.each([
  ["Europe/Berlin", "2038-03-28", 23],
  ["America/Santiago", "2024-04-06", 25],
  ["Australia/Lord_Howe", "2038-04-04", 24.5],
  ["Pacific/Apia", "2011-12-30", 0],
])("in %s, %s lasts %d hours", (zone, date, length) => {
  const { fromMs, toMs } = spanOfDay(zone, dayOfDate(date));
  expect(toMs - fromMs).toBe(length * 60 * MINUTE_MS);
});

test.each([
  ["europe/berlin", "Europe/Berlin"],
  ["Asia/Kolkata", "Asia/Kolkata"],
  ["Europe/Kyiv", "Europe/Kyiv"],
  ["Etc/GMT+5", "Etc/GMT+5"],
  ["+09:00", null],
  ["Mars/Olympus", null],
])("the zone %s is read as %s", (typed, name) => expect(readZone(typed)).toBe(name));
