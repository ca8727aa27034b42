// Finding the objects that may hold a person's data, without waking the others.
import { customerIn, type KeeperName } from "../../../domain/schedule/keepers.ts";
import { BEHIND_MS } from "../../ledger/log/journal.ts";
import type { Env } from "../../platform/env.ts";
import { directory } from "../../platform/stubs.ts";
import { OBJECTS_PER_CALL } from "../visit.ts";
import { readJournalsOf } from "./read-index.ts";

/** By then, whatever was committed before is in the read tables, or its object has said that it is behind. */
export const INDEX_WAIT_MS = 3 * BEHIND_MS;

async function everyName(env: Env): Promise<KeeperName[]> {
  const names: KeeperName[] = [];
  for (;;) {
    const page = await directory(env).list("", names.at(-1) ?? "", OBJECTS_PER_CALL);
    names.push(...page);
    if (page.length < OBJECTS_PER_CALL) return names;
  }
}

async function indexedNames(env: Env, customers: readonly string[]): Promise<KeeperName[]> {
  await scheduler.wait(INDEX_WAIT_MS);
  // The flags first: an object lowers its own only once the index has its rows.
  const behind = await directory(env).flagged("behind");
  return [...new Set([...behind, ...(await readJournalsOf(env.DB, customers))])].sort();
}

/**
 * Has the directory visit the homes and subscriptions concerned, so that one request can reach any number of them.
 * Until an upgrade has filled the index, that is all of them.
 */
export async function reach<Result>(
  env: Env,
  { customers, everywhere }: { customers: readonly string[]; everywhere?: boolean | undefined },
  visit: (names: KeeperName[]) => Promise<Result[]>,
): Promise<Result[]> {
  const isWhole = everywhere || (await directory(env).isUpgrading());
  const names = (await (isWhole ? everyName(env) : indexedNames(env, customers))).filter((name) => !customerIn(name));
  const results: Result[][] = [];
  for (let start = 0; start < names.length; start += OBJECTS_PER_CALL)
    results.push(await visit(names.slice(start, start + OBJECTS_PER_CALL)));
  return results.flat(1);
}
