import { expect, test } from "vitest";
import { dueAtMsOf } from "./due.ts";

const MINUTE_MS = 60_000;
const expected = {
  status: "confirmed",
  stage: "booked",
  graceMinutes: 10,
  createdAtMs: 0,
  place: { startsAtMs: 60 * MINUTE_MS },
};

test("the grace period runs from the start, or from a move into an appointment under way", () => {
  expect(dueAtMsOf(expected)).toBe(70 * MINUTE_MS);
  expect(dueAtMsOf({ ...expected, movedAtMs: 30 * MINUTE_MS })).toBe(70 * MINUTE_MS);
  expect(dueAtMsOf({ ...expected, movedAtMs: 80 * MINUTE_MS })).toBe(90 * MINUTE_MS);
});
