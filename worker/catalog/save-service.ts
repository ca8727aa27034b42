import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { ServiceSettings } from "../../domain/catalog/service.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import { isoOf, minuteOfTime } from "../../domain/core/time/days.ts";
import { changeFrom } from "./change.ts";
import { fixDiscountCurrencies } from "./discount-currencies.ts";

const SERVICE_ID = "(SELECT id FROM services WHERE slug = ?1)";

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
    fixDiscountCurrencies(db),
  ]);
}
