import { expect, test } from "vitest";
import { draftOf, newDraft, repeatedDates } from "./draft.ts";

test("a setting that the form does not know stays in the draft", () => {
  const known = newDraft("UTC");
  expect(draftOf({ ...known, version: 3, blackouts: [], unheardOf: 7 })).toEqual({ ...known, unheardOf: 7 });
});

test("a repeated date is found by its field", () => {
  const date = "2038-06-15";
  expect(repeatedDates({ overrides: [{ date }, { date }] })).toEqual(["overrides/1/date"]);
});
