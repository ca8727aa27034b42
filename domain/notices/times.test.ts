import { expect, test } from "vitest";
import { at } from "../testing/catalog.ts";
import { rangeTextOf } from "./times.ts";

test.each([
  ["09:00", "10:30", "2038年6月15日火曜日 18:00～19:30"],
  ["14:00", "16:00", "2038年6月15日火曜日 23:00～2038年6月16日水曜日 1:00"],
])("a Japanese range from %s to %s UTC is written as its single times are", (from, to, text) => {
  expect(rangeTextOf("ja", "Asia/Tokyo", { startsAtMs: at(from), endsAtMs: at(to) })).toBe(text);
});
