import { expect, test } from "vitest";
import { changedFacts, readStep } from "./facts.ts";

const before = { status: "pending", startsAt: "10:00", endsAt: "11:00", durationMinutes: 60, revision: 2 };

test("a longer booking changes its time and its length", () => {
  expect(changedFacts(before, { ...before, endsAt: "11:30", durationMinutes: 90 })).toEqual(["when", "duration"]);
});

test("an event that only adds to the trail changes nothing", () => {
  expect(changedFacts(before, { ...before, revision: 3 })).toEqual([]);
});

test("a step is read from the address", () => {
  expect(["1", "4", "5"].map((at) => readStep(at, 5))).toEqual([1, 4, 5]);
});

test.each([null, "", "0", "6", "-1", "1.5", "soon"])("?at=%s shows the present", (at) => {
  expect(readStep(at, 5)).toBe(5);
});
