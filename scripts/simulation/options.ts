import { SetupError } from "../command.ts";
import { readFlags, wholeNumber } from "../flags.ts";
import { npmRun } from "../hints.ts";

const DEFAULT_SEEDS = 200;

const USAGE = `Usage: ${npmRun("simulate")} [options]
  --seed N    the first seed; alone, the only one (default 1)
  --seeds N   how many seeds to run (default ${DEFAULT_SEEDS})
  --jobs N    how many threads share them (default 1)
  --trace     print every step of one seed`;

export interface Options {
  firstSeed: number;
  seeds: number;
  jobs: number;
  isTraced: boolean;
}

const FLAGS = {
  seed: { type: "string" },
  seeds: { type: "string" },
  jobs: { type: "string", default: "1" },
  trace: { type: "boolean", default: false },
} as const;

export function readOptions(args: string[]): Options {
  const flags = readFlags(args, FLAGS, USAGE);
  const usualSeeds = flags.seed === undefined ? DEFAULT_SEEDS : 1;
  const seeds = flags.seeds === undefined ? usualSeeds : wholeNumber("--seeds", flags.seeds, 1, 1e9);
  if (flags.trace && seeds > 1) throw new SetupError("--trace follows one run: name it with --seed.");
  const jobs = Math.min(seeds, wholeNumber("--jobs", flags.jobs, 1, 256));
  return { firstSeed: wholeNumber("--seed", flags.seed ?? "1", 0, 1e15), seeds, jobs, isTraced: flags.trace };
}
