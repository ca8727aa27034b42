// One person's erasure, across all objects.
import type { Actor } from "../../../domain/core/events.ts";
import { nameOfCustomer } from "../../../domain/schedule/keepers.ts";
import type { PrivacyHost } from "./host.ts";
import { reach, type Sought } from "./reach.ts";

/** `customers` has the one who remains first. Answers the references of the trails that named them. */
export async function eraseCustomers(
  host: PrivacyHost,
  { actor, ...sought }: Sought & { actor: Actor },
  eraseAccounts: () => Promise<unknown>,
): Promise<string[]> {
  const erasure = { actor, customers: sought.customers };
  // First, since a repeat by id may no longer find the addresses.
  await eraseAccounts();
  const namedBeforeMs = host.clock.now();
  const references = await reach(host, sought, (names) => host.directory().erase(erasure, names));
  // And again, since a link can be asked for as long as a booking carries the address.
  await eraseAccounts();
  // Before the records: their merges go with them, so a second try might not find all who are left.
  await host.directory().repeatErasure({ ...erasure, namedBeforeMs });
  for (const id of erasure.customers.toReversed()) await host.journal(nameOfCustomer(id)).erase(erasure);
  return references;
}
