import { parseArgs } from "node:util";
import { messageOf } from "../../worker/log.ts";
import { SetupError } from "../command.ts";

const DEFAULT_SEEDS = 200;

const USAGE = `Usage: npm run simulate -- [options]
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

function whole(name: string, text: string | undefined, usual: number, least: number, most: number): number {
  if (text === undefined) return usual;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`--${name} takes a whole number from ${least} to ${most}, not "${text}".`);
}

export function readOptions(args: string[]): Options {
  const text = { type: "string" } as const;
  try {
    const { values } = parseArgs({
      args,
      options: { seed: text, seeds: text, jobs: text, trace: { type: "boolean" } },
    });
    const seeds = whole("seeds", values.seeds, values.seed === undefined ? DEFAULT_SEEDS : 1, 1, 1e9);
    if (values.trace && seeds > 1) throw new Error("--trace follows one run: name it with --seed.");
    const jobs = Math.min(seeds, whole("jobs", values.jobs, 1, 1, 256));
    return { firstSeed: whole("seed", values.seed, 1, 0, 1e15), seeds, jobs, isTraced: values.trace ?? false };
  } catch (error) {
    throw new SetupError(`${messageOf(error)}\n\n${USAGE}`);
  }
}
