import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../paths.ts";
import { THEMES } from "./business.ts";
import { simulate } from "./run.ts";
import * as ledger from "./testing/ledger-defects.ts";
import * as people from "./testing/people-defects.ts";
import * as plans from "./testing/plan-defects.ts";
import { INVARIANTS } from "./world.ts";

const DEFECTS = { ...ledger, ...people, ...plans };
const MAX_TRIES = 100;

/**
 * The defect, the invariant that must catch it, and the first seed to try. A change to the code may give that seed
 * another run, so the search goes on through the seeds of its theme.
 */
const CONTROLS = [
  ["noTombstone", "no-leak", 3],
  ["releaseBeforeCommit", "never-stranded", 6],
  ["timeoutAsRefusal", "no-leak", 3],
  ["noRevisionGuard", "replayable", 12],
  ["noCapacityCheck", "no-oversell", 48],
  ["noReceipt", "exactly-once", 3],
  ["repeatRefused", "exactly-once", 3],
  ["unwrittenCancellation", "durable", 3],
  ["notEnrolled", "durable", 3],
  ["holdUsedAgain", "used-once", 12],
  ["noAlarm", "no-leak", 42],
  ["noWaitlistPriority", "fair", 9],
  ["noWake", "offered", 57],
  ["noLapseAlarm", "lapses", 3],
  ["dateByDate", "whole-series", 6],
  ["noReport", "flagged", 6],
  ["brokenProjection", "no-exception", 3],
  ["endlessAlarm", "settles", 3],
  ["noRetry", "delivered", 1],
  ["noDiscard", "erased", 1],
  ["discardEverything", "delivered", 25],
  ["emptyErasure", "erased", 1],
  ["participantsNotErased", "erased", 1],
  ["everyoneErased", "erased", 4],
  ["mailToStranger", "right-reader", 1],
  ["editKeepsAddress", "durable", 1],
  ["noReminders", "reminded", 1],
  ["staleReminders", "reminded", 7],
  ["noQuotaCheck", "no-oversell", 2],
  ["keepsCredits", "no-leak", 2],
  ["noBillingAlarm", "billed", 2],
  ["invoicedTwice", "invoiced-once", 2],
];

const sorted = (names) => [...new Set(names)].sort();

/** Many controls share a seed, and one run without a defect serves them all. */
const soundRuns = new Map();

test.each(CONTROLS)(
  "the defect %s is caught as %s, by a seed that passes without it",
  async (name, invariant, firstSeed) => {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      const seed = firstSeed + tries * THEMES.length;
      const { violation } = await simulate(seed, { defect: DEFECTS[name] });
      if (violation?.invariant !== invariant) continue;
      if (!soundRuns.has(seed)) soundRuns.set(seed, await simulate(seed));
      expect(soundRuns.get(seed).violation).toBeNull();
      return;
    }
    expect.unreachable(`none of ${MAX_TRIES} seeds caught it`);
  },
);

test("every invariant has a control, and every defect is one", () => {
  expect(sorted(CONTROLS.map(([, invariant]) => invariant))).toEqual(sorted(INVARIANTS));
  expect(sorted(CONTROLS.map(([name]) => name))).toEqual(sorted(Object.keys(DEFECTS)));
});

test("the documentation's tables list the same invariants and controls", () => {
  const page = readFileSync(join(ROOT, "docs/maintainer/simulation.md"), "utf8");
  const namesUnder = (heading) => {
    const section = page.split("\n## ").find((each) => each.startsWith(heading));
    return sorted([...section.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name));
  };
  expect(namesUnder("What is checked")).toEqual(sorted(INVARIANTS));
  expect(namesUnder("Controls")).toEqual(sorted(Object.keys(DEFECTS)));
});
