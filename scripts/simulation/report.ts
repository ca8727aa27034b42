import { npmRun } from "../hints.ts";
import type { Run } from "./run.ts";
import type { Counts } from "./world.ts";

export function addCounts(total: Counts, counts: Counts): void {
  for (const [name, count] of Object.entries(counts)) total[name] = (total[name] ?? 0) + count;
}

export function describeCounts(counts: Counts): string {
  const rows = Object.keys(counts)
    .sort()
    .map((key) => {
      const [group, name] = key.split(": ");
      return { group, line: `${(counts[key] ?? 0).toLocaleString("en").padStart(14)}  ${name}` };
    });
  const groups = [...Map.groupBy(rows, ({ group }) => group)];
  return groups.flatMap(([group, members]) => [group, ...members.map(({ line }) => line)]).join("\n");
}

/** Null for a run that passed. */
export const describeFailure = ({ seed, violation }: Run): string | null =>
  violation &&
  `Seed ${seed} breaks ${violation.invariant}: ${violation.detail}\n  Repeat it: ${npmRun("simulate")} --seed ${seed} --trace`;
