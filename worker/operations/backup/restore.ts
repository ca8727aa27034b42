import { type Catalog, RESTORING_VERSION } from "../../../domain/catalog/catalog.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import { sign } from "../../../domain/core/token.ts";
import { BACKUP_VERSION, dataRecord, type HeaderRecord } from "../../../domain/operations/backup/format.ts";
import { latestCatalog } from "../../platform/catalog/cache.ts";
import { hasAnyClosure } from "../../platform/catalog/closures.ts";
import { loadCatalog } from "../../platform/catalog/load.ts";
import type { Env } from "../../platform/env.ts";
import { directory, journalNamed } from "../../platform/stubs.ts";
import { countMigrations, loadTable } from "./tables.ts";

/** A feature whose tables a new instance has filled by itself, and which a restore must therefore replace. */
export interface Prefilled {
  /** Empties the tables, in the transaction that begins the restore. */
  clearing(db: D1Database): D1PreparedStatement[];
  /** Brings them, and rows of an older format, up to date once every record is in. */
  refresh(db: D1Database): Promise<unknown>;
}

export const linkSecretCheckOf = (env: Env, backupId: string): string => sign(env.LINK_SECRET, "backup", backupId);

const isUnderWay = async (db: D1Database, id: string): Promise<boolean> =>
  (await db.prepare("SELECT 1 FROM restores WHERE id = ?").bind(id).first()) !== null;

const NO_RESTORE = refuse("invalid_transition", "no_restore");

/** Until the claims are derived a taken slot would look free, so the instance is closed from here to `finishRestore`. */
export async function beginRestore(env: Env, header: HeaderRecord, prefilled: Prefilled): Promise<Refusal | null> {
  if (header.version > BACKUP_VERSION) {
    return refuse("invalid_input", "backup_too_new", {
      values: { version: header.version, limit: BACKUP_VERSION },
      field: "version",
    });
  }
  const limit = await countMigrations(env.DB);
  if (header.migrations > limit) {
    return refuse("invalid_input", "backup_schema_too_new", {
      values: { version: header.migrations, limit },
      field: "migrations",
    });
  }
  if (header.linkSecretCheck !== linkSecretCheckOf(env, header.id)) {
    return refuse("invalid_input", "other_link_secret", { field: "linkSecretCheck" });
  }
  if (await isUnderWay(env.DB, header.id)) return null;
  const { version, services, resources } = await latestCatalog(env.DB);
  if (version === RESTORING_VERSION) return refuse("invalid_transition", "other_restore");
  const held = services.size + resources.size + (await directory(env).count(""));
  if (held > 0 || (await hasAnyClosure(env.DB))) return refuse("invalid_transition", "not_empty");
  await env.DB.batch([
    env.DB.prepare("INSERT INTO restores SELECT ?, version FROM catalog_version").bind(header.id),
    env.DB.prepare("UPDATE catalog_version SET version = ?").bind(RESTORING_VERSION),
    ...prefilled.clearing(env.DB),
  ]);
  await latestCatalog(env.DB);
  return null;
}

function jsonIn(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return null;
  }
}

export async function restoreLines(env: Env, id: string, lines: string[]): Promise<Refusal | null> {
  if (!(await isUnderWay(env.DB, id))) return NO_RESTORE;
  const badLine = (index: number, cause: string): Refusal =>
    refuse("invalid_input", "bad_record", { values: { line: index + 1, cause } });
  const records = lines.map((line) => dataRecord.safeParse(jsonIn(line)).data);
  if (records.includes(undefined)) return badLine(records.indexOf(undefined), "it is not a record of this format");

  // The cache cannot tell that the tables are filling, since the version stands still.
  let catalog: Catalog | null = null;
  for (const [index, record] of records.entries()) {
    if (!record) continue;
    let cause: string | null;
    if (record.type === "table") [cause, catalog] = [await loadTable(env.DB, record), null];
    else {
      catalog ??= await loadCatalog(env.DB);
      cause = await journalNamed(env, record.home).restore(record, catalog.resources);
    }
    if (cause !== null) return badLine(index, cause);
  }
  return null;
}

export async function finishRestore(env: Env, id: string, prefilled: Prefilled): Promise<Refusal | null> {
  if (!(await isUnderWay(env.DB, id))) return NO_RESTORE;
  await prefilled.refresh(env.DB);
  await env.DB.batch([
    env.DB.prepare("UPDATE catalog_version SET version = (SELECT catalog_version + 1 FROM restores)"),
    env.DB.prepare("DELETE FROM restores"),
  ]);
  const { services, version } = await latestCatalog(env.DB);
  // Which services limit their customers is known only now, since the catalog comes last.
  for (const { id, customerLimit } of services.values()) if (customerLimit) await directory(env).review(id, version);
  return null;
}
