import { SetupError } from "../command.ts";
import { readFlags, wholeNumber } from "../flags.ts";
import { npmRun } from "../hints.ts";
import { FULL, QUICK, type Workload } from "./workload.ts";

const PARTS = ["commit", "rush", "crowding", "history", "search", "replay", "lag", "month", "size", "memory"] as const;
export type Part = (typeof PARTS)[number];

const MOST_RUNS = 99;
const USAGE = `Usage: ${npmRun("bench")} [--json] [--quick] [--runs 5] [--only ${PARTS}]`;
const FLAGS = {
  json: { type: "boolean", default: false },
  quick: { type: "boolean", default: false },
  runs: { type: "string", default: "5" },
  only: { type: "string", default: PARTS.join() },
} as const;

export function readOptions(args: string[]): { isJson: boolean; parts: Part[]; workload: Workload } {
  const { json, quick, runs, only } = readFlags(args, FLAGS, USAGE);
  const wanted = only.split(",");
  const unknown = wanted.find((name) => !PARTS.includes(name as Part));
  if (unknown !== undefined) throw new SetupError(`--only takes ${PARTS.join(", ")}, not "${unknown}".`);
  const workload = { ...(quick ? QUICK : FULL), runs: wholeNumber("--runs", runs, 1, MOST_RUNS) };
  return { isJson: json, parts: PARTS.filter((part) => wanted.includes(part)), workload };
}
