import { randomInt } from "node:crypto";
import { exitWithParent, runCommand } from "./command.ts";
import { crashTest } from "./crash/run.ts";
import { readFlags, wholeNumber } from "./flags.ts";
import { npmRun } from "./hints.ts";

const USAGE = `Usage: ${npmRun("crash-test")} [--kills 50] [--seed N]`;
const FLAGS = {
  kills: { type: "string", default: "50" },
  seed: { type: "string", default: String(randomInt(1_000_000)) },
} as const;

await runCommand(async () => {
  exitWithParent();
  const flags = readFlags(process.argv.slice(2), FLAGS, USAGE);
  const kills = wholeNumber("--kills", flags.kills, 1, 9999);
  const seed = wholeNumber("--seed", flags.seed, 0, 1e15);
  const counts = await crashTest(kills, seed, console.log).catch((error: unknown) => {
    console.error(`The crash test failed. Try it again with: ${npmRun("crash-test")} --kills ${kills} --seed ${seed}`);
    throw error;
  });
  const jobs = counts.jobs.map(({ kind, guests, doneBeforeKill }) => `${kind} at ${doneBeforeKill} of ${guests}`);
  console.log(`
Passed with seed ${seed}: nothing lost, doubled or oversold, and the ledger verifies.

  Kills         ${counts.kills}
  Acknowledged  ${counts.created} bookings, ${counts.rescheduled} moves, ${counts.cancelled} cancellations
  Refused       ${counts.refused}, as taken
  Unanswered    ${counts.unanswered}, retried with their keys; ${counts.committedUnanswered} had been committed already
  Repeated      ${counts.repeated} acknowledged requests, each with its first answer
  Jobs killed   ${jobs.join(", ")} guests; each finished by itself`);
});
