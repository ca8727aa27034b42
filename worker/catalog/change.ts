import { type Catalog, RESTORING_VERSION } from "../../domain/catalog/catalog.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { announceCatalog } from "../followers/live/announce.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { messageOf } from "../platform/log.ts";

const KEY_COLUMNS = { services: "slug", resources: "slug", plans: "slug", settings: "key" };

/** Makes a change and raises the catalog's version in one transaction. It is seen here at once. */
export async function change(db: D1Database, statements: D1PreparedStatement[]): Promise<[Catalog, D1Result[]]> {
  // During a restore this breaks a constraint, and so rolls back a save that a stale cache let in.
  const raise = db.prepare("UPDATE catalog_version SET version = nullif(version, ?) + 1").bind(RESTORING_VERSION);
  const results = await db.batch([...statements, raise]);
  const catalog = await latestCatalog(db);
  announceCatalog(catalog.version);
  return [catalog, results];
}

/** A change to one versioned row, which is made only if that row is still at the version that the editor saw. */
export async function changeFrom(
  db: D1Database,
  row: { table: keyof typeof KEY_COLUMNS; key: string; version: number | undefined },
  statements: D1PreparedStatement[],
): Promise<Catalog | Refusal> {
  // A batch rolls back only on an error, so a stale version is made to break a constraint.
  const guard = db
    .prepare(
      `UPDATE catalog_version SET version = NULL WHERE ?2 <> coalesce((SELECT version FROM ${row.table} WHERE ${KEY_COLUMNS[row.table]} = ?1), 0)`,
    )
    .bind(row.key, row.version ?? null);
  try {
    return (await change(db, [guard, ...statements]))[0];
  } catch (error) {
    if (!messageOf(error).includes("catalog_version.version")) throw error;
    const isTaken = row.version === 0 && row.table !== "settings";
    return refuse("edit_conflict", isTaken ? "slug_taken" : "edited_meanwhile", { field: "version" });
  }
}
