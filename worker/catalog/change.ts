import { type Catalog, RESTORING_VERSION } from "../../domain/catalog/catalog.ts";
import { isRefusal, type Reason, type Refusal, refuse } from "../../domain/core/refusal.ts";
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

/** Null where the guard found the catalog other than expected. A batch rolls back only on an error, so it breaks a constraint. */
async function changeUnless(
  db: D1Database,
  isStale: { condition: string; values: (string | number | null)[] },
  statements: D1PreparedStatement[],
): Promise<Catalog | null> {
  const guard = db
    .prepare(`UPDATE catalog_version SET version = NULL WHERE ${isStale.condition}`)
    .bind(...isStale.values);
  try {
    return (await change(db, [guard, ...statements]))[0];
  } catch (error) {
    if (!messageOf(error).includes("catalog_version.version")) throw error;
    return null;
  }
}

const conflict = (reason: Reason): Refusal => refuse("edit_conflict", reason, { field: "version" });

/** Refuses an edit that started from another version than the saved one. */
export function checkVersion(
  saved: number,
  basedOn: number | undefined,
  ifNew: Reason = "edited_meanwhile",
): Refusal | null {
  if (basedOn === undefined || basedOn === saved) return null;
  return conflict(basedOn === 0 ? ifNew : "edited_meanwhile");
}

/** A change to one versioned row, which is made only if that row is still at the version that the editor saw. */
export async function changeFrom(
  db: D1Database,
  row: { table: keyof typeof KEY_COLUMNS; key: string; version: number | undefined },
  statements: D1PreparedStatement[],
): Promise<Catalog | Refusal> {
  const condition = `?2 <> coalesce((SELECT version FROM ${row.table} WHERE ${KEY_COLUMNS[row.table]} = ?1), 0)`;
  const catalog = await changeUnless(db, { condition, values: [row.key, row.version ?? null] }, statements);
  return catalog ?? conflict(row.version === 0 && row.table !== "settings" ? "slug_taken" : "edited_meanwhile");
}

const PLANNING_TRIES = 5;

/** A change that is worked out from the whole catalog, and again if anyone changes that meanwhile. */
export async function changeAsPlanned(
  db: D1Database,
  plan: (catalog: Catalog) => D1PreparedStatement[] | Refusal,
): Promise<Catalog | Refusal> {
  for (let tries = 0; tries < PLANNING_TRIES; tries++) {
    const before = await latestCatalog(db);
    const statements = plan(before);
    if (isRefusal(statements)) return statements;
    if (statements.length === 0) return before;
    const catalog = await changeUnless(db, { condition: "version <> ?", values: [before.version] }, statements);
    if (catalog) return catalog;
  }
  return conflict("edited_meanwhile");
}
