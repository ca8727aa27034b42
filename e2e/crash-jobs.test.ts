import { afterEach, beforeEach, expect, test } from "vitest";
import { crashJobs } from "../scripts/crash/jobs.ts";
import { ledgerDifferences, settled } from "../scripts/crash/observe.ts";
import { startVictim, type Victim } from "../scripts/crash/victim.ts";

let victim: Victim;

beforeEach(async () => {
  victim = await startVictim(() => {});
});
afterEach(() => victim.stop());

test("a call-off and an absence that are killed halfway finish by themselves, and the ledger verifies", async () => {
  const crashes = await crashJobs(victim, ["call-off", "absence"]);
  expect(crashes.map(({ doneBeforeKill, guests }) => doneBeforeKill > 0 && doneBeforeKill < guests)).toEqual([
    true,
    true,
  ]);
  await settled(() => ledgerDifferences(victim.api));
});

test("control: a caller's own loop over the guests leaves some out", async () => {
  await expect(crashJobs(victim, ["call-off"], "loop")).rejects.toThrow(/has reached only \d+ of/);
});

test("control: a retry under a new key writes to everyone twice", async () => {
  await expect(crashJobs(victim, ["message"], "new key")).rejects.toThrow(/gained messaged,notification_sent,messaged/);
});
