import { expect, test } from "vitest";
import { openedFor } from "./open-for-shift.ts";
import { serviceSettings } from "./service.ts";

const [TUESDAY, WEDNESDAY] = ["2038-06-15", "2038-06-16"];

const timesOf = (hours) => hours.split(" ").map((each) => ({ start: each.slice(0, 5), end: each.slice(6) }));
const rules = timesOf("09:00-12:00 13:00-17:00").map((times) => ({ ...times, weekdays: [2], intervalMinutes: 30 }));
const SERVICE = serviceSettings.parse({ name: "Cut", timezone: "UTC", duration: { default: 60 }, rules });

test.each([
  ["a closed day", WEDNESDAY, "10:00-12:00 14:00-16:00", "10:00-12:00 14:00-16:00"],
  ["a long day, keeping the break and the starts", TUESDAY, "07:50-19:00", "08:00-12:00 13:00-19:00"],
  ["an evening apart", TUESDAY, "19:00-21:00", "09:00-12:00 13:00-17:00 19:00-21:00"],
  ["a night", TUESDAY, "17:00-02:00", "09:00-12:00 13:00-02:00"],
])("a shift opens %s, once", (_, date, shift, hours) => {
  const opened = openedFor(SERVICE, "UTC", { date, windows: timesOf(shift) });
  expect(opened.overrides).toMatchObject([{ date, windows: timesOf(hours) }]);
  expect(openedFor(opened, "UTC", { date, windows: timesOf(shift) })).toBe(opened);
});

test.each([
  ["is open already", {}, TUESDAY],
  ["is a class", { capacityUnit: "seats" }, WEDNESDAY],
  ["is in another zone", { timezone: "Asia/Tokyo" }, WEDNESDAY],
  ["is not offered", { active: false }, WEDNESDAY],
  ["has no weekly hours", { rules: [] }, WEDNESDAY],
])("a service that %s is left alone", (_, settings, date) => {
  const service = { ...SERVICE, ...settings };
  expect(openedFor(service, "UTC", { date, windows: timesOf("10:00-16:00") })).toBe(service);
});
