import type { Blackout, Catalog } from "../../domain/catalog/catalog.ts";
import type { ResourceChange } from "../../domain/catalog/resource.ts";
import type { SettingKey, SettingValues } from "../../domain/catalog/settings.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { isoOf } from "../../domain/core/time/days.ts";
import { change, changeFrom } from "./change.ts";

/**
 * `json_insert` overwrites nothing, so the saved one-off shifts stay only where none are sent. The saved meeting link
 * is patched in likewise, and a patch of null adds nothing.
 */
export function upsertResource(db: D1Database, slug: string, sent: ResourceChange): D1PreparedStatement {
  const { name, kind, timezone, capacity, hours, overrides, clearsMeetingUrl } = sent;
  const meetingUrl = clearsMeetingUrl ? undefined : sent.meetingUrl;
  const settings = JSON.stringify({ name, kind, timezone, capacity, hours, overrides, meetingUrl });
  return db
    .prepare(
      `INSERT INTO resources VALUES (?1, ?2, 1, ?3, ?3)
       ON CONFLICT (slug) DO UPDATE SET version = version + 1, updated_at = ?3,
         settings_json = json_patch(json_insert(?2, '$.overrides', json(coalesce(settings_json -> '$.overrides', '[]'))),
           iif(?4, json_object('meetingUrl', settings_json ->> 'meetingUrl'), '{}'))`,
    )
    .bind(slug, settings, isoOf(Date.now()), Number(!clearsMeetingUrl && !meetingUrl));
}

export const saveResource = (
  db: D1Database,
  slug: string,
  settings: ResourceChange,
  version?: number,
): Promise<Catalog | Refusal> =>
  changeFrom(db, { table: "resources", key: slug, version }, [upsertResource(db, slug, settings)]);

export async function removeResource(db: D1Database, slug: string): Promise<void> {
  await change(db, [
    db.prepare("DELETE FROM blackouts WHERE resource_slug = ?").bind(slug),
    db.prepare("DELETE FROM calendar_feeds WHERE resource = ?").bind(slug),
    db
      .prepare(
        "INSERT INTO former_resources (slug, name) SELECT slug, settings_json ->> 'name' FROM resources WHERE slug = ?",
      )
      .bind(slug),
    db.prepare("DELETE FROM resources WHERE slug = ?").bind(slug),
  ]);
}

export async function addBlackout(db: D1Database, blackout: Omit<Blackout, "id">): Promise<Blackout> {
  const { service, resource, fromMs, toMs, reason, isSession = false } = blackout;
  const insert = db
    .prepare(
      `INSERT INTO blackouts (service_id, resource_slug, starts_at, ends_at, reason, created_at, is_session)
       VALUES ((SELECT id FROM services WHERE slug = ?1), ?2, ?3, ?4, ?5, ?6, ?7)`,
    )
    .bind(service, resource, isoOf(fromMs), isoOf(toMs), reason, isoOf(Date.now()), Number(isSession));
  const [, [inserted]] = await change(db, [insert]);
  return { ...blackout, id: inserted?.meta.last_row_id ?? 0 };
}

export async function removeBlackout(db: D1Database, id: number): Promise<Catalog> {
  return (await change(db, [db.prepare("DELETE FROM blackouts WHERE id = ?").bind(id)]))[0];
}

export const upsertSetting = <Key extends SettingKey>(
  db: D1Database,
  key: Key,
  value: SettingValues[Key],
): D1PreparedStatement =>
  db
    .prepare(
      `INSERT INTO settings VALUES (?1, ?2, 1, ?3)
       ON CONFLICT (key) DO UPDATE SET value_json = ?2, version = version + 1, updated_at = ?3`,
    )
    .bind(key, JSON.stringify(value), isoOf(Date.now()));

/** `alongside` is done in the same transaction. */
export const saveSetting = <Key extends SettingKey>(
  db: D1Database,
  key: Key,
  value: SettingValues[Key],
  version?: number,
  alongside: D1PreparedStatement[] = [],
): Promise<Catalog | Refusal> =>
  changeFrom(db, { table: "settings", key, version }, [upsertSetting(db, key, value), ...alongside]);
