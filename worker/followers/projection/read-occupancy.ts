import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Usage } from "../../../domain/schedule/occupancy.ts";
import { unpackUsage } from "./occupancy.ts";

/** The keepers' usage as last published, in one query. A keeper that has granted nothing is left out. */
export async function readOccupancy(db: D1Database, keepers: readonly KeeperName[]): Promise<Map<KeeperName, Usage[]>> {
  const rows = await db
    .prepare("SELECT keeper, usage_json FROM occupancy WHERE keeper IN (SELECT value FROM json_each(?))")
    .bind(JSON.stringify(keepers))
    .raw<[KeeperName, string]>();
  return new Map(rows.map(([keeper, json]) => [keeper, unpackUsage(json)]));
}
