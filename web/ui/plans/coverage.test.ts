import { expect, test } from "vitest";
import { creditsLeftAt, runsAt } from "./coverage.ts";

const [JUNE, JULY, AUGUST] = ["06", "07", "08"].map((month) => `2038-${month}-01T00:00:00Z`);

test("credits are those of the period in which the booking starts", () => {
  const usage = [{ from: JUNE, to: JULY, used: 3, limit: 8 }];
  expect(creditsLeftAt(usage, JUNE)).toBe(5);
  expect(creditsLeftAt(usage, JULY)).toBe(8);
  expect(creditsLeftAt([{ from: null, to: null, used: 10, limit: 10 }], JULY)).toBe(0);
  expect(creditsLeftAt([{ from: null, to: null, used: 10, limit: null }], JULY)).toBeNull();
});

test("a subscription covers from its start, or the end of its pause, up to its end", () => {
  const dates = { startsAt: JUNE, endsAt: AUGUST, suspendedUntil: null };
  expect([JUNE, JULY, AUGUST].map((time) => runsAt(dates, time))).toEqual([true, true, false]);
  expect([JUNE, JULY].map((time) => runsAt({ ...dates, suspendedUntil: JULY }, time))).toEqual([false, true]);
  expect(runsAt({ ...dates, startsAt: null }, JULY)).toBe(false);
});
