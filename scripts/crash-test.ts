import { randomInt } from "node:crypto";
import { parseArgs } from "node:util";
import { exitWithParent, runCommand, SetupError } from "./command.ts";
import { crashTest } from "./crash/run.ts";

const USAGE = "Usage: npm run crash-test -- [--kills 1 to 9999] [--seed a whole number]";

function readOptions(): { kills: number; seed: number } {
  const options = {
    kills: { type: "string", default: "50" },
    seed: { type: "string", default: String(randomInt(1_000_000)) },
  } as const;
  try {
    const { kills, seed } = parseArgs({ options }).values;
    if (/^[1-9]\d{0,3}$/.test(kills) && /^\d{1,15}$/.test(seed)) return { kills: Number(kills), seed: Number(seed) };
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\n${USAGE}`);
  }
  throw new SetupError(USAGE);
}

await runCommand(async () => {
  exitWithParent();
  const { kills, seed } = readOptions();
  const counts = await crashTest(kills, seed, console.log).catch((error: unknown) => {
    console.error(`The crash test failed. Try it again with: npm run crash-test -- --kills ${kills} --seed ${seed}`);
    throw error;
  });
  console.log(`
Passed with seed ${seed}: nothing lost, doubled or oversold, and the ledger verifies.

  Kills         ${counts.kills}
  Acknowledged  ${counts.created} bookings, ${counts.rescheduled} moves, ${counts.cancelled} cancellations
  Refused       ${counts.refused}, as taken
  Unanswered    ${counts.unanswered}, retried with their keys; ${counts.committedUnanswered} had been committed already
  Repeated      ${counts.repeated} acknowledged requests, each with its first answer`);
});
