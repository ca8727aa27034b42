import { expect, test } from "vitest";
import { changedFacts } from "./facts.ts";

const before = { status: "pending", startsAt: "10:00", endsAt: "11:00", durationMinutes: 60, revision: 2 };

test("a longer booking changes its time and its length", () => {
  expect(changedFacts(before, { ...before, endsAt: "11:30", durationMinutes: 90 })).toEqual(["when", "duration"]);
});

test("an event that only adds to the trail changes nothing", () => {
  expect(changedFacts(before, { ...before, revision: 3 })).toEqual([]);
});
