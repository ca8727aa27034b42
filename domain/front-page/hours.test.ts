import { expect, test } from "vitest";
import { catalogOf } from "../catalog/catalog.ts";
import { DEFAULT_SETTINGS } from "../catalog/settings.ts";
import { openingHoursOf } from "./hours.ts";

const row = (weekdays, start, end, rest) => ({ weekdays, start, end, ...rest });
const service = (slug, rules, rest) => ({ slug, active: true, timezone: "UTC", rules, ...rest });

const hoursOf = (services, business) =>
  openingHoursOf(catalogOf(1, services, [], [], { ...DEFAULT_SETTINGS, ...(business && { business }) }));
const spelt = ({ days }) => days.map((shifts) => shifts.map(({ start, end }) => `${start}-${end}`).join());

test("the business's own hours come first", () => {
  const business = { timezone: "Asia/Tokyo", hours: [row([2], "14:00", "18:00"), row([2, 7], "09:00", "12:00")] };
  const hours = hoursOf([service("a", [row([1], "06:00", "07:00")])], business);
  expect(hours.timezone).toBe("Asia/Tokyo");
  expect(spelt(hours)).toEqual(["", "09:00-12:00,14:00-18:00", "", "", "", "", "09:00-12:00"]);
});

test("without them, it is open when any service that guests can book is", () => {
  const hours = hoursOf([
    service("a", [row([1, 2], "09:00", "12:00"), row([3], "18:00", "02:00"), row([4], "00:00", "24:00")]),
    service("b", [row([1], "12:00", "15:00"), row([3], "20:00", "22:00"), row([5], "09:00", "10:00", { capacity: 0 })]),
    service("c", [row([6], "09:00", "12:00")], { active: false, timezone: "Asia/Tokyo" }),
  ]);
  expect(spelt(hours)).toEqual(["09:00-15:00", "09:00-12:00", "18:00-02:00", "00:00-24:00", "", "", ""]);
});

test("there are none without a weekly rule, or across zones", () => {
  const rules = [row([1], "09:00", "12:00")];
  expect(hoursOf([service("a", [])])).toBeNull();
  expect(hoursOf([service("a", rules), service("b", rules, { timezone: "Asia/Tokyo" })])).toBeNull();
});
