import type { Catalog } from "../../../domain/catalog/catalog.ts";
import { dateOfDay } from "../../../domain/core/time/days.ts";
import type { Difference } from "../../../domain/operations/audit/routes.ts";
import { type KeeperName, keeperOf } from "../../../domain/schedule/keepers.ts";

/** A stray row may name anything as its keeper. */
const isKeeperName = (name: string): name is KeeperName => /^(day\/\d+|resource\/[^/]+)\/\d{1,6}$/.test(name);

export function ownerOf(catalog: Catalog, object: string): Difference["owner"] {
  if (!isKeeperName(object)) return undefined;
  const keeper = keeperOf(object);
  const owner = keeper.kind === "day" ? catalog.servicesById.get(keeper.serviceId) : catalog.resources.get(keeper.slug);
  return owner && { name: owner.name, date: dateOfDay(keeper.day) };
}
