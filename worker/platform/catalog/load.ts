import { env as bindings } from "cloudflare:workers";
import { type Catalog, catalogOf } from "../../../domain/catalog/catalog.ts";
import type { Plan } from "../../../domain/catalog/plan.ts";
import type { Resource } from "../../../domain/catalog/resource.ts";
import { DEFAULT_VERIFY_SECONDS, type Rule, type Service } from "../../../domain/catalog/service.ts";
import { DEFAULT_SETTINGS, type SettingKey, type Settings } from "../../../domain/catalog/settings.ts";
import { timeOfMinute } from "../../../domain/core/time/days.ts";
import { sign } from "../../../domain/core/token.ts";
import type { Env } from "../env.ts";
import { type BlackoutRow, blackoutOf, RECENT_CLOSURES_MS, selectEndingAfter } from "./closures.ts";

interface ServiceRow extends Pick<Service, "id" | "slug" | "name" | "description" | "timezone" | "version"> {
  duration_json: string;
  attendees_json: string;
  requires_manual_confirmation: number;
  is_active: number;
  position: number | null;
  is_archived: number;
  settings_json: string;
}

interface RuleRow extends Omit<Rule, "weekdays" | "start" | "end"> {
  service_id: number;
  weekdays_json: string;
  start_minute: number;
  end_minute: number;
}

interface WholeRow extends Pick<Resource, "slug" | "version"> {
  settings_json: string;
}

interface SettingRow {
  key: SettingKey;
  value_json: string;
  version: number;
}

const VERSION = "SELECT version FROM catalog_version";

const QUERIES = [
  VERSION,
  `SELECT id, slug, name, description, timezone, version, requires_manual_confirmation, is_active, settings_json,
     position, active_before_archive IS NOT NULL AS is_archived,
     json_object('default', duration_minutes_default, 'min', duration_minutes_min, 'max', duration_minutes_max,
       'step', duration_minutes_step) AS duration_json,
     json_object('min', attendee_min, 'max', attendee_max) AS attendees_json
   FROM services ORDER BY position NULLS LAST, id`,
  `SELECT service_id, json_group_array(weekday) AS weekdays_json, start_minute, end_minute,
     slot_interval_minutes AS intervalMinutes, buffer_before_minutes AS bufferBeforeMinutes,
     buffer_after_minutes AS bufferAfterMinutes, capacity
   FROM availability_rules WHERE is_active GROUP BY service_id, rule_index ORDER BY service_id, rule_index`,
  "SELECT slug, version, settings_json FROM resources ORDER BY slug",
  "SELECT key, value_json, version FROM settings",
  "SELECT slug, version, settings_json FROM plans ORDER BY created_at, slug",
  "SELECT slug, name FROM former_resources ORDER BY id",
  // A block holds for everyone who is merged with that customer.
  `WITH RECURSIVE blocked (id) AS (
     SELECT id FROM customer_records WHERE is_blocked
     UNION SELECT merged_into FROM customer_records JOIN blocked USING (id) WHERE merged_into IS NOT NULL
     UNION SELECT other.id FROM customer_records AS other JOIN blocked ON other.merged_into = blocked.id)
   SELECT id FROM blocked`,
];

type Rows = [
  { version: number }[],
  ServiceRow[],
  RuleRow[],
  WholeRow[],
  SettingRow[],
  WholeRow[],
  Pick<Resource, "slug" | "name">[],
  { id: string }[],
  BlackoutRow[],
];

const ruleOf = ({ service_id: _, weekdays_json, start_minute, end_minute, ...rest }: RuleRow): Rule => ({
  weekdays: JSON.parse(weekdays_json),
  start: timeOfMinute(start_minute),
  end: timeOfMinute(end_minute),
  ...rest,
});

const wholeOf = <Saved>({ settings_json, ...plain }: WholeRow): Saved => ({ ...plain, ...JSON.parse(settings_json) });

/** One that was saved before there were one-off shifts lacks them. */
const resourceOf = (row: WholeRow): Resource => ({ overrides: [], ...wholeOf<Omit<Resource, "overrides">>(row) });

function serviceOf(row: ServiceRow, rules: RuleRow[]): Service {
  const {
    duration_json,
    attendees_json,
    requires_manual_confirmation,
    is_active,
    is_archived,
    settings_json,
    ...plain
  } = row;
  return {
    ...plain,
    position: row.position ?? undefined,
    active: is_active === 1,
    archived: is_archived === 1,
    requiresConfirmation: requires_manual_confirmation === 1,
    duration: JSON.parse(duration_json),
    attendees: JSON.parse(attendees_json),
    rules: rules.map(ruleOf),
    // A service that was saved before these settings existed lacks them.
    reconfirmOnMove: false,
    customerLimit: null,
    verifiesEmail: false,
    verifySeconds: DEFAULT_VERIFY_SECONDS,
    ...JSON.parse(settings_json),
  };
}

/** Over the defaults, so that a group saved before it gained a setting still has every one. */
function settingsOf(rows: SettingRow[]): Settings {
  const saved = rows.map(({ key, value_json, version }) => [
    key,
    { ...DEFAULT_SETTINGS[key], ...JSON.parse(value_json), version },
  ]);
  return { ...DEFAULT_SETTINGS, ...Object.fromEntries(saved) };
}

export const loadCatalogVersion = (db: D1Database): Promise<number | null> =>
  db.prepare(VERSION).first<number>("version");

/** One batch is one transaction, so the parts belong to the same version. */
export async function loadCatalog(db: D1Database): Promise<Catalog> {
  const closuresSinceMs = Date.now() - RECENT_CLOSURES_MS;
  const answers = await db.batch([
    ...QUERIES.map((query) => db.prepare(query)),
    selectEndingAfter(db, closuresSinceMs),
  ]);
  const [[current], services, rules, resources, settings, plans, former, blocked, blackouts] = answers.map(
    (answer) => answer.results,
  ) as Rows;
  const rulesByService = Map.groupBy(rules, (rule) => rule.service_id);
  const catalog = catalogOf(
    current?.version ?? 0,
    services.map((row) => serviceOf(row, rulesByService.get(row.id) ?? [])),
    resources.map(resourceOf),
    blackouts.map(blackoutOf),
    settingsOf(settings),
    plans.map(wholeOf<Plan>),
    new Map([...Map.groupBy(former, ({ slug }) => slug)].map(([slug, all]) => [slug, all.map(({ name }) => name)])),
    blocked.map(({ id }) => id),
  );
  return { ...catalog, closuresSinceMs, roomKey: sign((bindings as Env).LINK_SECRET, "meeting-rooms", "") };
}
