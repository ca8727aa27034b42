import type { Catalog } from "../../domain/catalog/catalog.ts";
import { categoryRewording } from "../../domain/catalog/resaved.ts";
import type { Service, ServiceSettings } from "../../domain/catalog/service.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { isoOf, minuteOfTime } from "../../domain/core/time/days.ts";
import { change, changeFrom } from "./change.ts";
import { fixDiscountCurrencies } from "./discount-currencies.ts";

/** Saving an archived service as active brings it back. */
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
       ON CONFLICT (slug) DO UPDATE SET version = version + 1,
         active_before_archive = iif(excluded.is_active, NULL, active_before_archive),
         ${names.map((each) => `${each} = excluded.${each}`).join(", ")}`,
    )
    .bind(slug, now, ...Object.values(columns));
}

function ruleStatements(
  db: D1Database,
  services: Pick<Service, "slug" | "rules">[],
  now: string,
): D1PreparedStatement[] {
  const rows = services.flatMap(({ slug, rules }) =>
    rules.flatMap((rule, index) =>
      rule.weekdays.map((weekday) => ({
        ...rule,
        slug,
        index,
        weekday,
        start: minuteOfTime(rule.start),
        end: minuteOfTime(rule.end),
      })),
    ),
  );
  return [
    db
      .prepare(
        "DELETE FROM availability_rules WHERE service_id IN (SELECT services.id FROM json_each(?) JOIN services ON slug = value)",
      )
      .bind(JSON.stringify(services.map(({ slug }) => slug))),
    db
      .prepare(
        `INSERT INTO availability_rules (service_id, rule_index, weekday, start_minute, end_minute, slot_interval_minutes,
           buffer_before_minutes, buffer_after_minutes, capacity, timezone, created_at, updated_at)
         SELECT services.id, value ->> 'index', value ->> 'weekday', value ->> 'start', value ->> 'end',
           value ->> 'intervalMinutes', value ->> 'bufferBeforeMinutes', value ->> 'bufferAfterMinutes', value ->> 'capacity',
           timezone, ?1, ?1
         FROM json_each(?2) CROSS JOIN services ON slug = value ->> 'slug'`,
      )
      .bind(now, JSON.stringify(rows)),
  ];
}

export function serviceStatements(db: D1Database, slug: string, settings: ServiceSettings): D1PreparedStatement[] {
  const now = isoOf(Date.now());
  return [upsertService(db, slug, settings, now), ...ruleStatements(db, [{ slug, rules: settings.rules }], now)];
}

/** The other services of its category get the translations of that category which this save changes. */
const shareCategory = (db: D1Database, before: Service | undefined, settings: ServiceSettings): D1PreparedStatement[] =>
  categoryRewording(before, settings).map(([locale, category]) =>
    db
      .prepare(
        `UPDATE services SET settings_json = json_patch(settings_json, ?1), version = version + 1, updated_at = ?2
         WHERE settings_json ->> 'category' = ?3 AND settings_json ->> ?4 IS NOT ?5`,
      )
      .bind(
        JSON.stringify({ translations: { [locale]: { category } } }),
        isoOf(Date.now()),
        settings.category,
        `$.translations.${locale}.category`,
        category,
      ),
  );

export const saveService = (
  db: D1Database,
  slug: string,
  before: Service | undefined,
  settings: ServiceSettings,
  version?: number,
): Promise<Catalog | Refusal> =>
  changeFrom(db, { table: "services", key: slug, version }, [
    ...serviceStatements(db, slug, settings),
    ...shareCategory(db, before, settings),
    fixDiscountCurrencies(db),
  ]);

/** Saves the weekly hours, special dates, people, their terms and rooms of any number of services, in three statements. */
export function reviseServices(db: D1Database, services: Service[]): D1PreparedStatement[] {
  const now = isoOf(Date.now());
  const patches = services.map(({ slug, staff, resources, overrides, staffTerms }) => ({
    slug,
    patch: { staff, resources, overrides, staffTerms },
  }));
  const update = db.prepare(
    `UPDATE services SET settings_json = json_patch(settings_json, value -> 'patch'), version = version + 1, updated_at = ?
     FROM json_each(?) WHERE slug = value ->> 'slug'`,
  );
  return [update.bind(now, JSON.stringify(patches)), ...ruleStatements(db, services, now)];
}

/** It raises no service's version, so it gets in no editor's way. */
export async function orderServices(db: D1Database, slugs: string[]): Promise<Catalog> {
  const update = db.prepare("UPDATE services SET position = key + 1 FROM json_each(?) WHERE slug = value");
  return (await change(db, [update.bind(JSON.stringify(slugs))]))[0];
}

const ARCHIVE = "active_before_archive = is_active, is_active = 0";
const UNARCHIVE = "is_active = active_before_archive, active_before_archive = NULL";

/** A repeat changes nothing. */
export async function setArchived(db: D1Database, slug: string, isArchived: boolean): Promise<Catalog> {
  const update = db.prepare(
    `UPDATE services SET ${isArchived ? ARCHIVE : UNARCHIVE}, version = version + 1, updated_at = ?
     WHERE slug = ? AND (active_before_archive IS NULL) = ?`,
  );
  return (await change(db, [update.bind(isoOf(Date.now()), slug, Number(isArchived))]))[0];
}
