import { hasLog, type KeeperName } from "../../domain/schedule/keepers.ts";

/** Within the calls that one invocation may make. */
export const OBJECTS_PER_CALL = 500;
const OBJECTS_AT_ONCE = 10;

/** Visits those of the objects that have a log, a few at a time. */
export async function visitAll<Result>(
  names: readonly KeeperName[],
  visit: (name: KeeperName) => Promise<Result[]>,
): Promise<Result[]> {
  const journals = names.filter(hasLog);
  const results: Result[][] = [];
  for (let start = 0; start < journals.length; start += OBJECTS_AT_ONCE)
    results.push(...(await Promise.all(journals.slice(start, start + OBJECTS_AT_ONCE).map(visit))));
  return results.flat(1);
}
