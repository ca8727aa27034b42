import { hasLog, type KeeperName } from "../../../domain/schedule/keepers.ts";
import type { ObjectIndex } from "../../ledger/directory/object-index.ts";

/** Within the calls that one invocation may make. */
const HOMES_PER_SWEEP = 500;
const HOMES_AT_ONCE = 10;

export interface Swept<Result> {
  results: Result[];
  /** The name to go on after; null when every home has been visited. */
  rest: string | null;
}

/** Visits the next homes in the directory. It runs in the directory, so that one request can reach any number of them. */
export async function sweep<Result>(
  index: ObjectIndex,
  after: string,
  visit: (name: KeeperName) => Promise<Result[]>,
): Promise<Swept<Result>> {
  const names = index.list("", after, HOMES_PER_SWEEP);
  const results: Result[] = [];
  for (let start = 0; start < names.length; start += HOMES_AT_ONCE) {
    const found = await Promise.all(
      names
        .slice(start, start + HOMES_AT_ONCE)
        .filter(hasLog)
        .map(visit),
    );
    for (const each of found) results.push(...each);
  }
  return { results, rest: names.length < HOMES_PER_SWEEP ? null : (names.at(-1) ?? null) };
}

export async function sweepAll<Result>(page: (after: string) => Promise<Swept<Result>>): Promise<Result[]> {
  const results: Result[][] = [];
  for (let after: string | null = ""; after !== null; ) {
    const swept: Swept<Result> = await page(after);
    results.push(swept.results);
    after = swept.rest;
  }
  return results.flat(1);
}
