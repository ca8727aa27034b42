import { expect, test } from "vitest";
import { draftOf, newDraft, readWhole, repeatedDates, unreadNumbers } from "./draft.ts";

test("a setting that the form does not know stays in the draft", () => {
  const known = newDraft("UTC");
  expect(draftOf({ ...known, version: 3, blackouts: [], unheardOf: 7 })).toEqual({ ...known, unheardOf: 7 });
});

test("only digits are a number", () => {
  expect(["45", " ４５ ", "", "1.5", "1e3", "-1"].map(readWhole)).toEqual([45, 45, null, NaN, NaN, NaN]);
});

test("unread numbers and repeated dates are found by their fields", () => {
  const date = "2038-06-15";
  const draft = { horizonDays: null, overrides: [{ date }, { date, windows: [{ capacity: NaN }] }] };
  expect(unreadNumbers(draft)).toEqual(["overrides/1/windows/0/capacity"]);
  expect(repeatedDates(draft)).toEqual(["overrides/1/date"]);
});
