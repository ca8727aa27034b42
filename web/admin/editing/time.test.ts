import { expect, test } from "vitest";
import { readTime } from "./time.ts";

test.each([
  ["9", "09:00"],
  ["930", "09:30"],
  ["17.45", "17:45"],
  ["５：３０ PM", "17:30"],
  ["12am", "00:00"],
  ["9時30分", "09:30"],
  ["24:00", "24:00"],
])("%s is %s", (typed, time) => expect(readTime(typed)).toBe(time));

test.each(["", "noon", "9:5", "9:75", "13 am"])("%j is not guessed at", (typed) => {
  expect(readTime(typed)).toBe(typed);
});
