import type { Logo } from "../../domain/branding/logo.ts";
import { type Blackout, type Catalog, RESTORING_VERSION } from "../../domain/catalog/catalog.ts";
import type { ResourceSettings } from "../../domain/catalog/resource.ts";
import type { ServiceSettings } from "../../domain/catalog/service.ts";
import type { SettingKey, SettingValues } from "../../domain/catalog/settings.ts";
import type { PlanSettings } from "../../domain/plans/plan.ts";
import { type Refusal, refuse } from "../../domain/refusal.ts";
import { isoOf, minuteOfTime } from "../../domain/schedule/days.ts";
import { announceCatalog } from "../live/announce.ts";
import { messageOf } from "../log.ts";
import { latestCatalog } from "./cache.ts";

const SERVICE_ID = "(SELECT id FROM services WHERE slug = ?1)";

const KEY_COLUMNS = { services: "slug", resources: "slug", plans: "slug", settings: "key" };

/** Makes a change and raises the catalog's version in one transaction. It is seen here at once. */
async function change(db: D1Database, statements: D1PreparedStatement[]): Promise<[Catalog, D1Result[]]> {
  // During a restore this breaks a constraint, and so rolls back a save that a stale cache let in.
  const raise = db.prepare("UPDATE catalog_version SET version = nullif(version, ?) + 1").bind(RESTORING_VERSION);
  const results = await db.batch([...statements, raise]);
  const catalog = await latestCatalog(db);
  announceCatalog(catalog.version);
  return [catalog, results];
}

/** A change to one versioned row, which is made only if that row is still at the version that the editor saw. */
async function changeFrom(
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

function upsertService(db: D1Database, slug: string, settings: ServiceSettings, now: string): D1PreparedStatement {
  const {
    name,
    description,
    timezone,
    duration,
    attendees,
    requiresConfirmation,
    active,
    rules: _,
    ...rest
  } = settings;
  const columns = {
    name,
    description,
    timezone,
    duration_minutes_default: duration.default,
    duration_minutes_min: duration.min,
    duration_minutes_max: duration.max,
    duration_minutes_step: duration.step,
    attendee_min: attendees.min,
    attendee_max: attendees.max,
    requires_manual_confirmation: Number(requiresConfirmation),
    is_active: Number(active),
    settings_json: JSON.stringify(rest),
    updated_at: now,
  };
  const names = Object.keys(columns);
  return db
    .prepare(
      `INSERT INTO services (slug, version, created_at, ${names.join(", ")}) VALUES (?, 1, ?, ${names.map(() => "?").join(", ")})
       ON CONFLICT (slug) DO UPDATE SET version = version + 1, ${names.map((each) => `${each} = excluded.${each}`).join(", ")}`,
    )
    .bind(slug, now, ...Object.values(columns));
}

function insertRules(db: D1Database, slug: string, settings: ServiceSettings, now: string): D1PreparedStatement {
  const rows = settings.rules.flatMap((rule, index) =>
    rule.weekdays.map((weekday) => ({
      ...rule,
      index,
      weekday,
      start: minuteOfTime(rule.start),
      end: minuteOfTime(rule.end),
    })),
  );
  return db
    .prepare(
      `INSERT INTO availability_rules (service_id, rule_index, weekday, start_minute, end_minute, slot_interval_minutes,
         buffer_before_minutes, buffer_after_minutes, capacity, timezone, created_at, updated_at)
       SELECT ${SERVICE_ID}, value ->> 'index', value ->> 'weekday', value ->> 'start', value ->> 'end',
         value ->> 'intervalMinutes', value ->> 'bufferBeforeMinutes', value ->> 'bufferAfterMinutes', value ->> 'capacity',
         ?2, ?3, ?3
       FROM json_each(?4)`,
    )
    .bind(slug, settings.timezone, now, JSON.stringify(rows));
}

export function saveService(
  db: D1Database,
  slug: string,
  settings: ServiceSettings,
  version?: number,
): Promise<Catalog | Refusal> {
  const now = isoOf(Date.now());
  return changeFrom(db, { table: "services", key: slug, version }, [
    upsertService(db, slug, settings, now),
    db.prepare(`DELETE FROM availability_rules WHERE service_id = ${SERVICE_ID}`).bind(slug),
    insertRules(db, slug, settings, now),
  ]);
}

/** Saves a row that keeps all its settings as JSON. */
function saveWhole(
  db: D1Database,
  table: "resources" | "plans",
  slug: string,
  settings: object,
  version?: number,
): Promise<Catalog | Refusal> {
  const upsert = db
    .prepare(
      `INSERT INTO ${table} VALUES (?1, ?2, 1, ?3, ?3)
       ON CONFLICT (slug) DO UPDATE SET settings_json = ?2, version = version + 1, updated_at = ?3`,
    )
    .bind(slug, JSON.stringify(settings), isoOf(Date.now()));
  return changeFrom(db, { table, key: slug, version }, [upsert]);
}

export const saveResource = (
  db: D1Database,
  slug: string,
  settings: ResourceSettings,
  version?: number,
): Promise<Catalog | Refusal> => saveWhole(db, "resources", slug, settings, version);

export const savePlan = (
  db: D1Database,
  slug: string,
  settings: PlanSettings,
  version?: number,
): Promise<Catalog | Refusal> => saveWhole(db, "plans", slug, settings, version);

export async function removeResource(db: D1Database, slug: string): Promise<void> {
  await change(db, [
    db.prepare("DELETE FROM blackouts WHERE resource_slug = ?").bind(slug),
    db.prepare("DELETE FROM resources WHERE slug = ?").bind(slug),
  ]);
}

export async function addBlackout(db: D1Database, blackout: Omit<Blackout, "id">): Promise<Blackout> {
  const { service, resource, fromMs, toMs, reason } = blackout;
  const insert = db
    .prepare(
      `INSERT INTO blackouts (service_id, resource_slug, starts_at, ends_at, reason, created_at)
       VALUES (${SERVICE_ID}, ?2, ?3, ?4, ?5, ?6)`,
    )
    .bind(service, resource, isoOf(fromMs), isoOf(toMs), reason, isoOf(Date.now()));
  const [, [inserted]] = await change(db, [insert]);
  return { ...blackout, id: inserted?.meta.last_row_id ?? 0 };
}

export async function removeBlackout(db: D1Database, id: number): Promise<Catalog> {
  return (await change(db, [db.prepare("DELETE FROM blackouts WHERE id = ?").bind(id)]))[0];
}

/** `alongside` is done in the same transaction. */
export function saveSetting<Key extends SettingKey>(
  db: D1Database,
  key: Key,
  value: SettingValues[Key],
  version?: number,
  alongside: D1PreparedStatement[] = [],
): Promise<Catalog | Refusal> {
  const upsert = db
    .prepare(
      `INSERT INTO settings VALUES (?1, ?2, 1, ?3)
       ON CONFLICT (key) DO UPDATE SET value_json = ?2, version = version + 1, updated_at = ?3`,
    )
    .bind(key, JSON.stringify(value), isoOf(Date.now()));
  return changeFrom(db, { table: "settings", key, version }, [upsert, ...alongside]);
}

export function saveLogo(
  db: D1Database,
  logo: { picture: Logo; bytes: Uint8Array } | null,
  version?: number,
): Promise<Catalog | Refusal> {
  return saveSetting(db, "logo", { picture: logo?.picture ?? null }, version, [
    db.prepare("DELETE FROM logo"),
    ...(logo ? [db.prepare("INSERT INTO logo VALUES (?, ?)").bind(logo.picture.hash, logo.bytes)] : []),
  ]);
}
