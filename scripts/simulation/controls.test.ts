import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../paths.ts";
import { THEMES } from "./business.ts";
import { simulate } from "./run.ts";
import * as ledger from "./testing/ledger-defects.ts";
import * as money from "./testing/money-defects.ts";
import * as people from "./testing/people-defects.ts";
import * as plans from "./testing/plan-defects.ts";
import { INVARIANTS } from "./world.ts";

const DEFECTS = { ...ledger, ...money, ...people, ...plans };
const MAX_TRIES = 300;

/**
 * The defect, the invariant that must catch it, and the first seed to try. A change to the code may give that seed
 * another run, so the search goes on through the seeds of its theme.
 */
const CONTROLS = [
  ["noTombstone", "no-leak", 16],
  ["releaseBeforeCommit", "never-stranded", 4],
  ["timeoutAsRefusal", "no-leak", 8],
  ["noRevisionGuard", "replayable", 16],
  ["noCapacityCheck", "no-oversell", 32],
  ["noReceipt", "exactly-once", 4],
  ["repeatRefused", "exactly-once", 4],
  ["unwrittenCancellation", "durable", 4],
  ["notEnrolled", "durable", 4],
  ["holdUsedAgain", "used-once", 8],
  ["noAlarm", "lapses", 4],
  ["noWaitlistPriority", "fair", 8],
  ["noWake", "offered", 240],
  ["noLapseAlarm", "lapses", 4],
  ["dateByDate", "whole-series", 4],
  ["noReport", "flagged", 16],
  ["brokenProjection", "no-exception", 4],
  ["endlessAlarm", "settles", 4],
  ["noRetry", "delivered", 1],
  ["noDiscard", "erased", 5],
  ["discardEverything", "delivered", 5],
  ["emptyErasure", "erased", 1],
  ["participantsNotErased", "erased", 1],
  ["everyoneErased", "erased", 1],
  ["successorErased", "erased", 5],
  ["mailToStranger", "right-reader", 1],
  ["editKeepsAddress", "durable", 1],
  ["noReminders", "reminded", 1],
  ["noQuotaCheck", "no-oversell", 2],
  ["keepsCredits", "no-leak", 6],
  ["noBillingAlarm", "billed", 2],
  ["invoicedTwice", "invoiced-once", 2],
  ["remindedByOldName", "reminded", 1],
  ["declinedReminded", "reminded", 1],
  ["oldAddressRetried", "right-reader", 5],
  ["oldLinkKept", "right-reader", 1],
  ["oldLinkOpens", "right-reader", 5],
  ["deadLinkMailed", "right-reader", 1],
  ["newAddressUntold", "delivered", 1],
  ["scopeReachesOtherGuest", "right-reader", 9],
  ["otherGuestUntold", "right-reader", 37],
  ["moveEscapesFee", "fair-terms", 11],
  ["smallerPartyEscapesFee", "fair-terms", 11],
  ["moveEscapesCredit", "fair-terms", 62],
  ["shorteningSavesMinutes", "fair-terms", 70],
  ["staffMoveCharged", "fair-terms", 11],
  ["staffCancellationCharged", "fair-terms", 11],
  ["unansweredCharged", "fair-terms", 3],
  ["lostCoverIgnored", "fair-terms", 2],
  ["coverNeverRegained", "fair-terms", 50],
  ["discountKept", "accounted", 2],
  ["tipDropped", "accounted", 15],
  ["requestNeverExpires", "lapses", 3],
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
