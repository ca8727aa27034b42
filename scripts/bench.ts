import { cpus } from "node:os";
import { measureCommits, measureRush } from "./bench/contest.ts";
import { type Finding, tableOf } from "./bench/finding.ts";
import { type Part, readOptions } from "./bench/options.ts";
import { measureHistory, measureStaffMonth } from "./bench/reads.ts";
import { measureReplay } from "./bench/replay.ts";
import { measureSearch } from "./bench/search.ts";
import { measureSize } from "./bench/size.ts";
import type { Workload } from "./bench/workload.ts";
import { measureCrowding, measureLag, measureMemory } from "./bench/writes.ts";
import { exitWithParent, runCommand, SetupError } from "./command.ts";

const MEASURES: Record<Part, (workload: Workload) => Promise<Finding[]>> = {
  commit: measureCommits,
  rush: measureRush,
  crowding: measureCrowding,
  history: measureHistory,
  search: measureSearch,
  replay: measureReplay,
  lag: measureLag,
  month: measureStaffMonth,
  size: measureSize,
  memory: measureMemory,
};

const rounded = (_: string, value: unknown): unknown => (typeof value === "number" ? Number(value.toFixed(3)) : value);

await runCommand(async () => {
  const { isJson, parts, workload } = readOptions(process.argv.slice(2));
  if (process.platform !== "linux") throw new SetupError("The benchmark reads CPU time from /proc, so it needs Linux.");
  exitWithParent();
  console.log = console.error; // a build's progress must not get into the results
  const findings: Finding[] = [];
  for (const part of parts) {
    console.error(`${process.uptime().toFixed(0).padStart(3)} s  measuring ${part}…`);
    const found = await MEASURES[part](workload);
    for (const { result } of found) console.error(`       ${result}`);
    findings.push(...found);
  }
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.versions.node}`;
  const results = Object.fromEntries(findings.map(({ key, figures, isMet }) => [key, { ...figures, isMet }]));
  const text = `${tableOf(findings)}\n\nMedians of ${workload.runs} on ${machine}; ${process.uptime().toFixed(0)} s in all.`;
  process.stdout.write(`${isJson ? JSON.stringify({ ...results, plan: workload, machine }, rounded) : text}\n`);
});
