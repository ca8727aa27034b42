import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { runCommand } from "./command.ts";
import { type Options, readOptions } from "./simulation/options.ts";
import { addCounts, describeCounts, describeFailure } from "./simulation/report.ts";
import { type Run, simulate } from "./simulation/run.ts";
import type { Counts } from "./simulation/world.ts";

const SEEDS_PER_PROGRESS_LINE = 500;

async function runSeeds(options: Options, take: (run: Run) => void): Promise<void> {
  if (options.isTraced) return take(await simulate(options.firstSeed, { print: console.log }));
  const threads = Array.from({ length: options.jobs }, (_, job) =>
    new Worker(new URL("./simulation/thread.ts", import.meta.url), { workerData: { ...options, job } }).on(
      "message",
      take,
    ),
  );
  await Promise.all(threads.map((thread) => once(thread, "exit")));
}

await runCommand(async () => {
  const options = readOptions(process.argv.slice(2));
  const { firstSeed, seeds } = options;
  const counts: Counts = {};
  let [done, passed] = [0, 0];
  await runSeeds(options, (run) => {
    addCounts(counts, run.counts);
    const failure = describeFailure(run);
    if (failure) console.error(failure);
    else passed += 1;
    if (++done % SEEDS_PER_PROGRESS_LINE === 0) console.log(`${done} of ${seeds} seeds done`);
  });
  const { user, system } = process.cpuUsage();
  const cost = `${process.uptime().toFixed(1)} s, ${Math.round((user + system) / 1000 / seeds)} ms of CPU a seed`;
  console.log(describeCounts(counts));
  console.log(`${passed} of ${seeds} seeds passed (${firstSeed} to ${firstSeed + seeds - 1}; ${cost}).`);
  process.exitCode = passed === seeds ? 0 : 1;
});
