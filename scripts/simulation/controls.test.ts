import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../paths.ts";
import { themeOf } from "./business.ts";
import { simulate } from "./run.ts";
import * as customers from "./testing/customer-defects.ts";
import * as desk from "./testing/desk-defects.ts";
import * as ledger from "./testing/ledger-defects.ts";
import * as money from "./testing/money-defects.ts";
import * as people from "./testing/people-defects.ts";
import * as plans from "./testing/plan-defects.ts";
import * as salon from "./testing/salon-defects.ts";
import { INVARIANTS } from "./world.ts";

const DEFECTS = { ...customers, ...desk, ...ledger, ...money, ...people, ...plans, ...salon };
const MAX_TRIES = 300;

/**
 * The defect, the invariant that must catch it, and the first seed to try. A change to the code may give that seed
 * another run, so the search goes on through the seeds of its theme.
 */
const CONTROLS = [
  ["noTombstone", "no-leak", 25],
  ["releaseBeforeCommit", "never-stranded", 5],
  ["timeoutAsRefusal", "no-leak", 10],
  ["noRevisionGuard", "replayable", 25],
  ["noCapacityCheck", "no-oversell", 35],
  ["noReceipt", "exactly-once", 5],
  ["repeatRefused", "exactly-once", 5],
  ["unwrittenCancellation", "durable", 5],
  ["notEnrolled", "durable", 5],
  ["holdUsedAgain", "used-once", 35],
  ["verificationSkipped", "durable", 55],
  ["noAlarm", "lapses", 5],
  ["noWaitlistPriority", "fair", 60],
  ["noWake", "offered", 455],
  ["noLapseAlarm", "lapses", 5],
  ["dateByDate", "whole-series", 10],
  ["noReport", "flagged", 20],
  ["brokenProjection", "no-exception", 5],
  ["endlessAlarm", "settles", 5],
  ["noRetry", "delivered", 1],
  ["noDiscard", "erased", 11],
  ["discardEverything", "delivered", 6],
  ["emptyErasure", "erased", 1],
  ["participantsNotErased", "erased", 16],
  ["everyoneErased", "erased", 6],
  ["successorErased", "erased", 16],
  ["mailToStranger", "right-reader", 1],
  ["editKeepsAddress", "durable", 1],
  ["noReminders", "reminded", 1],
  ["noQuotaCheck", "no-oversell", 22],
  ["keepsCredits", "no-leak", 2],
  ["noBillingAlarm", "billed", 2],
  ["invoicedTwice", "invoiced-once", 2],
  ["remindedByOldName", "reminded", 1],
  ["declinedReminded", "reminded", 21],
  ["oldAddressRetried", "right-reader", 11],
  ["oldLinkKept", "right-reader", 1],
  ["oldLinkOpens", "right-reader", 6],
  ["deadLinkMailed", "right-reader", 1],
  ["newAddressUntold", "delivered", 1],
  ["scopeReachesOtherGuest", "right-reader", 21],
  ["otherGuestUntold", "right-reader", 116],
  ["moveEscapesFee", "fair-terms", 23],
  ["smallerPartyEscapesFee", "fair-terms", 33],
  ["moveEscapesCredit", "fair-terms", 12],
  ["shorteningSavesMinutes", "fair-terms", 82],
  ["staffMoveCharged", "fair-terms", 8],
  ["staffCancellationCharged", "fair-terms", 3],
  ["unansweredCharged", "fair-terms", 8],
  ["lostCoverIgnored", "fair-terms", 7],
  ["coverNeverRegained", "fair-terms", 7],
  ["discountKept", "accounted", 7],
  ["tipDropped", "accounted", 28],
  ["requestNeverExpires", "lapses", 8],
  ["noLimitCheck", "no-oversell", 44],
  ["mergedCountApart", "no-oversell", 24],
  ["staffBound", "fair", 14],
  ["countKept", "no-leak", 4],
  ["earlierUncounted", "never-stranded", 139],
  ["noRecordReceipt", "exactly-once", 14],
  ["unkeyedMerge", "exactly-once", 79],
  ["halfMerge", "durable", 4],
  ["recordUnprojected", "replayable", 4],
  ["formerCustomerListed", "replayable", 14],
  ["noMentions", "replayable", 4],
  ["neverBehind", "flagged", 14],
  ["alwaysBehind", "flagged", 4],
  ["behindPassedOver", "erased", 179],
  ["noRepeat", "erased", 451],
  ["recordNotErased", "erased", 24],
  ["mergedNotErased", "erased", 24],
  ["undoKeepsStaffMove", "undone", 80],
  ["notifyIgnored", "discreet", 6],
  ["slipMailed", "discreet", 5],
  ["undoUntold", "delivered", 10],
  ["reinstatedWithoutDiscount", "accounted", 13],
  ["oldPriceKept", "accounted", 433],
  ["endlessPause", "no-oversell", 9],
  ["pauseNotStored", "never-stranded", 9],
  ["addOnTakesNoTime", "as-timed", 117],
  ["oldRateKept", "accounted", 180],
  ["offeredAtLowestRate", "accounted", 9],
  ["visitHalfBooked", "whole-visit", 9],
  ["visitHalfHeld", "whole-visit", 9],
  ["visitHalfMoved", "whole-visit", 63],
  ["visitHalfCancelled", "whole-visit", 9],
  ["everyPartTells", "whole-visit", 9],
];

function nextOfTheme(seed) {
  let next = seed + 1;
  while (themeOf(next) !== themeOf(seed)) next++;
  return next;
}

const sorted = (names) => [...new Set(names)].sort();

/** Many controls share a seed, and one run without a defect serves them all. */
const soundRuns = new Map();

test.each(CONTROLS)(
  "the defect %s is caught as %s, by a seed that passes without it",
  async (name, invariant, firstSeed) => {
    for (let tries = 0, seed = firstSeed; tries < MAX_TRIES; tries++, seed = nextOfTheme(seed)) {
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
