// Finding the objects that may hold a person's data, without waking the others.
import { customerIn, type KeeperName } from "../../../domain/schedule/keepers.ts";
import { BEHIND_MS } from "../../ledger/log/journal.ts";
import { OBJECTS_PER_CALL } from "../visit.ts";
import type { PrivacyHost, ReadRows } from "./host.ts";
import { readJournalsOf } from "./read-index.ts";

/** By then, whatever was committed before is in the read tables, or its object has said that it is behind. */
const INDEX_WAIT_MS = 3 * BEHIND_MS;

export interface Sought {
  customers: string[];
  everywhere?: boolean | undefined;
}

async function everyName({ directory }: PrivacyHost): Promise<KeeperName[]> {
  const names: KeeperName[] = [];
  for (;;) {
    const page = await directory().list("", names.at(-1) ?? "", OBJECTS_PER_CALL);
    names.push(...page);
    if (page.length < OBJECTS_PER_CALL) return names;
  }
}

/** Those that the index names, beside those that are `behind`. Read the flags first: each is lowered only once the index has its rows. */
export async function indexedNames(
  read: ReadRows,
  behind: readonly KeeperName[],
  customers: readonly string[],
): Promise<KeeperName[]> {
  return [...new Set([...behind, ...(await readJournalsOf(read, customers))])]
    .filter((name) => !customerIn(name))
    .sort();
}

async function namesFor(host: PrivacyHost, { customers, everywhere }: Sought): Promise<KeeperName[]> {
  if (everywhere || (await host.directory().isUpgrading()))
    return (await everyName(host)).filter((name) => !customerIn(name));
  await new Promise<void>((resolve) => host.clock.after(INDEX_WAIT_MS, resolve));
  return indexedNames(host.read, await host.directory().flagged("behind"), customers);
}

/**
 * Has the directory visit the homes and subscriptions concerned, so that one request can reach any number of them.
 * Until an upgrade has filled the index, that is all of them.
 */
export async function reach<Result>(
  host: PrivacyHost,
  sought: Sought,
  visit: (names: KeeperName[]) => Promise<Result[]>,
): Promise<Result[]> {
  const names = await namesFor(host, sought);
  const results: Result[][] = [];
  for (let start = 0; start < names.length; start += OBJECTS_PER_CALL)
    results.push(await visit(names.slice(start, start + OBJECTS_PER_CALL)));
  return results.flat(1);
}
