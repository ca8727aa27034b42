import { expect, test } from "vitest";
import { readWhole, unreadNumbers } from "./numbers.ts";

test("only digits are a number", () => {
  expect(["45", " ４５ ", "", "1.5", "1e3", "-1"].map(readWhole)).toEqual([45, 45, null, NaN, NaN, NaN]);
});

test("unread numbers are found by their fields", () => {
  const draft = { horizonDays: null, overrides: [{}, { windows: [{ capacity: NaN }] }] };
  expect(unreadNumbers(draft)).toEqual(["overrides/1/windows/0/capacity"]);
});
