import { expect, test } from "vitest";
import { simulate } from "./run.ts";
import * as defects from "./testing/defects.ts";

const MAX_SEEDS = 200;

test.each([
  ["noTombstone", "no-leak"],
  ["releaseBeforeCommit", "never-stranded"],
  ["timeoutAsRefusal", "no-leak"],
  ["noRevisionGuard", "replayable"],
  ["noCapacityCheck", "no-oversell"],
  ["noReceipt", "exactly-once"],
  ["noAlarm", "no-leak"],
  ["noRetry", "delivered"],
  ["noDiscard", "erased"],
  ["discardEverything", "delivered"],
  ["noWaitlistPriority", "fair"],
  ["noWake", "offered"],
  ["noLapseAlarm", "lapses"],
  ["dateByDate", "whole-series"],
  ["noReport", "flagged"],
  ["noQuotaCheck", "no-oversell"],
  ["keepsCredits", "no-leak"],
  ["noBillingAlarm", "billed"],
])("the defect %s is caught as %s, by a seed that passes without it", async (name, invariant) => {
  const defect = Reflect.get(defects, name);
  for (let seed = 1; seed <= MAX_SEEDS; seed++) {
    const { violation } = await simulate(seed, { defect });
    if (violation?.invariant !== invariant) continue;
    expect((await simulate(seed)).violation).toBeNull();
    return;
  }
  expect.unreachable(`none of ${MAX_SEEDS} seeds caught it`);
});
