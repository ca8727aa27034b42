import { expect, test } from "vitest";
import { weekOf } from "./week.ts";

const rule = (weekdays, start, end) => ({ weekdays, start, end });
const bars = (rules) => weekOf(rules).map((day) => day.bars.map((bar) => [bar.fromMinute, bar.toMinute]));

test("a day's windows are drawn earliest first", () => {
  const [monday, tuesday, wednesday] = bars([rule([1], "13:00", "17:00"), rule([1, 2], "09:30", "12:00")]);
  expect(monday).toEqual([
    [570, 720],
    [780, 1020],
  ]);
  expect(tuesday).toEqual([[570, 720]]);
  expect(wednesday).toEqual([]);
});

test("Sunday night runs into Monday", () => {
  expect(bars([rule([7], "22:00", "02:00")])).toEqual([[[0, 120]], [], [], [], [], [], [[1320, 1440]]]);
});

test.each(["24:00", "00:00"])("hours that end at %s leave the next day closed", (end) => {
  expect(bars([rule([1], "18:00", end)]).slice(0, 2)).toEqual([[[1080, 1440]], []]);
});

test("an end equal to the start is 24 hours", () => {
  expect(bars([rule([1], "06:00", "06:00")]).slice(0, 2)).toEqual([[[360, 1440]], [[0, 360]]]);
});
