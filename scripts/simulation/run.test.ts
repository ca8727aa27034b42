import { expect, test } from "vitest";
import { themeOf } from "./business.ts";
import { COMMANDS } from "./commands.ts";
import { SALON_CASES } from "./reach.ts";
import { addCounts, describeFailure } from "./report.ts";
import { simulate } from "./run.ts";
import { noReceipt } from "./testing/ledger-defects.ts";

const FIXED_SEEDS = 50;
const MAX_SEEDS = 300;
const MAX_SALON_SEED = 2700;

const FAULTS = [
  "call lost in silence",
  "call lost with an error",
  "answer lost in silence",
  "answer lost with an error",
  "call repeated",
  "message delayed",
  "restart",
  "alarm late",
  "alarm twice",
  "outage of d1",
  "outage of mail",
  "outage of calendar",
  "notice rejected",
];

const EVENTS = [
  "created",
  "rescheduled",
  "cancelled",
  "confirmed",
  "rejected",
  "assigned",
  "resized",
  "participant_invited",
  "participant_answered",
  "participant_removed",
  "details_edited",
  "erased",
  "submitted",
  "offered",
  "accepted",
  "verified",
  "expired",
  "link_replaced",
  "repriced",
  "adjusted",
  "paid",
  "refunded",
  "checked_in",
  "check_in_undone",
  "reinstated",
  "confirmation_undone",
  "payment_voided",
  "adjustment_voided",
  "messaged",
  "credit_withdrawn",
  "credit_restored",
  "credit_returned",
  "invoiced",
  "suspended",
  "note_added",
  "note_removed",
  "blocked",
  "unblocked",
  "merged_into",
  "unmerged_from",
];

test("the fixed seeds keep every invariant, and between them meet every command and fault", async () => {
  const expected = [
    ...Object.keys(COMMANDS).map((name) => `commands: ${name}`),
    ...FAULTS.map((name) => `faults: ${name}`),
    ...EVENTS.map((name) => `events: ${name}`),
    ...["created", "rescheduled", "assigned", "cancelled", "reinstated"].map((name) => `undone: ${name}`),
    "checks: lines at rest",
    "mail: booking_reminder",
    "outcomes: refused, slot_unavailable",
    "outcomes: refused, limit_reached",
    "outcomes: refused, quota_exhausted",
  ];
  const counts = {};
  const unmet = () => expected.filter((name) => !counts[name]);
  // A change to the code gives each seed another run, so a rare command may take a few more.
  for (let seed = 1; seed <= FIXED_SEEDS || (unmet().length > 0 && seed <= MAX_SEEDS); seed++) {
    const run = await simulate(seed);
    expect(describeFailure(run)).toBeNull();
    addCounts(counts, run.counts);
  }
  expect(unmet()).toEqual([]);
}, 600_000);

test("the salon's seeds keep every invariant, and bring about each case of pauses, add-ons, own terms and visits", async () => {
  const counts = {};
  const unmet = () => Object.keys(SALON_CASES).filter((name) => !counts[`salon: ${name}`]);
  for (let seed = 1; unmet().length > 0 && seed <= MAX_SALON_SEED; seed++) {
    if (themeOf(seed) !== "salon") continue;
    const run = await simulate(seed);
    expect(describeFailure(run)).toBeNull();
    addCounts(counts, run.counts);
  }
  expect(unmet()).toEqual([]);
}, 600_000);

test("a seed gives the same run, whatever ran before it", async () => {
  const traceOf = async (seed) => {
    const lines = [];
    return { ...(await simulate(seed, { print: (line) => lines.push(line) })), lines };
  };
  const [first, other, again] = [await traceOf(7), await traceOf(8), await traceOf(7)];
  expect(again).toEqual(first);
  expect((await simulate(7)).digest).toBe(first.digest);
  expect(other.digest).not.toBe(first.digest);
});

test("a failure names its invariant and the command that repeats it", async () => {
  let run = await simulate(1, { defect: noReceipt });
  while (!run.violation && run.seed < FIXED_SEEDS) run = await simulate(run.seed + 1, { defect: noReceipt });
  expect(describeFailure(run)).toContain("breaks exactly-once");
  expect(describeFailure(run)).toContain(`npm run simulate -- --seed ${run.seed} --trace`);
});
