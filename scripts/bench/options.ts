import { parseArgs } from "node:util";
import { SetupError } from "../command.ts";
import { FULL, type Plan, QUICK } from "./finding.ts";

export const PARTS = ["commit", "rush", "crowding", "history", "lag", "month", "size", "memory"] as const;
export type Part = (typeof PARTS)[number];

const MOST_RUNS = 99;
const USAGE = `Usage: npm run bench -- [--json] [--quick] [--runs 5] [--only ${PARTS}]`;
const FLAGS = {
  json: { type: "boolean", default: false },
  quick: { type: "boolean", default: false },
  runs: { type: "string", default: "5" },
  only: { type: "string", default: PARTS.join() },
} as const;

function flagsOf(args: string[]): { json: boolean; quick: boolean; runs: string; only: string } {
  try {
    return parseArgs({ args, options: FLAGS }).values;
  } catch (error) {
    throw new SetupError(`${(error as Error).message}\n${USAGE}`);
  }
}

export function readOptions(args: string[]): { isJson: boolean; parts: Part[]; plan: Plan } {
  const { json, quick, runs, only } = flagsOf(args);
  if (!/^[1-9]\d*$/.test(runs) || Number(runs) > MOST_RUNS) {
    throw new SetupError(`--runs must be a whole number from 1 to ${MOST_RUNS}, not "${runs}".`);
  }
  const wanted = only.split(",");
  const unknown = wanted.find((name) => !PARTS.includes(name as Part));
  if (unknown !== undefined) throw new SetupError(`--only takes ${PARTS.join(", ")}, not "${unknown}".`);
  const plan = { ...(quick ? QUICK : FULL), runs: Number(runs) };
  return { isJson: json, parts: PARTS.filter((part) => wanted.includes(part)), plan };
}
