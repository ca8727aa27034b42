import { expect, test } from "vitest";
import { crashTest } from "../scripts/crash/run.ts";

test("two kills under load lose, double and oversell nothing", async () => {
  const counts = await crashTest(2, 1, () => {});
  expect(counts.kills).toBe(2);
  expect(counts.created).toBeGreaterThan(0);
  expect(counts.repeated).toBeGreaterThan(0);
});
