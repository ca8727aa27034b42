import { expect, onTestFinished, test, vi } from "vitest";
import { paced } from "./paced.ts";

test("runs at once, keeps its pace under a flood, and runs once more after the last request", async () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const runsAtMs: number[] = [];
  const ask = paced(async () => runsAtMs.push(Date.now()), 2000);
  while (Date.now() < 5000) {
    void ask();
    await vi.advanceTimersByTimeAsync(100);
  }
  await vi.advanceTimersByTimeAsync(55_000);
  void ask();
  expect(runsAtMs).toEqual([0, 2000, 4000, 6000, 60_000]);
});
