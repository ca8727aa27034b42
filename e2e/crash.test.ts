import { expect, test } from "vitest";
import { crashTest } from "../scripts/crash/run.ts";

test("two kills under load, and one in the middle of a job, lose, double and oversell nothing", async () => {
  const counts = await crashTest(2, 1, () => {}, ["message"]);
  expect(counts.kills).toBe(2);
  expect(counts.created).toBeGreaterThan(0);
  expect(counts.repeated).toBeGreaterThan(0);
  expect(counts.jobs.map(({ doneBeforeKill, guests }) => doneBeforeKill > 0 && doneBeforeKill < guests)).toEqual([
    true,
  ]);
});
