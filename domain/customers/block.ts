import type { Catalog } from "../catalog/catalog.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { customerIdOf, type Reachable } from "./identity.ts";

/** A caller who is known by their number has to give an address online, so the number is looked at as well. */
export function checkNotBlocked(
  { blockedCustomers }: Pick<Catalog, "blockedCustomers">,
  secret: string,
  guest: Reachable,
): Refusal | null {
  if (blockedCustomers.size === 0) return null;
  const ids = [guest, { ...guest, email: null }].map((each) => customerIdOf(secret, each));
  return ids.some((id) => id !== null && blockedCustomers.has(id)) ? refuse("limit_reached", "not_online") : null;
}
