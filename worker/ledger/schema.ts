// The objects' tables. An object stores how many statements of each part it has run, so a list only ever
// grows at its end: that is a migration.

export type Schema = Record<string, readonly string[]>;

const keeper = [
  `CREATE TABLE claims (
    reference TEXT NOT NULL, claim_id TEXT NOT NULL,
    from_ms INTEGER NOT NULL, to_ms INTEGER NOT NULL, seats INTEGER NOT NULL, session TEXT, staff TEXT,
    limit_amount INTEGER, limit_unit TEXT, due_at_ms INTEGER,
    PRIMARY KEY (reference, claim_id)) WITHOUT ROWID`,
  "CREATE INDEX claims_by_due_time ON claims (due_at_ms) WHERE due_at_ms IS NOT NULL",
  "CREATE TABLE watchers (home TEXT PRIMARY KEY, changes INTEGER NOT NULL, told INTEGER NOT NULL) WITHOUT ROWID",
  "CREATE TABLE tombstones (reference TEXT NOT NULL, claim_id TEXT NOT NULL, PRIMARY KEY (reference, claim_id)) WITHOUT ROWID",
  "CREATE TABLE publication (id INTEGER PRIMARY KEY CHECK (id = 1), revision INTEGER NOT NULL, usage_json TEXT)",
  "ALTER TABLE claims ADD COLUMN pause_from_ms INTEGER",
  "ALTER TABLE claims ADD COLUMN pause_to_ms INTEGER",
];

const home = [
  `CREATE TABLE booking_events (
    position INTEGER PRIMARY KEY, reference TEXT NOT NULL, sequence INTEGER NOT NULL,
    type TEXT NOT NULL, version INTEGER NOT NULL, at_ms INTEGER NOT NULL, actor_json TEXT NOT NULL, data_json TEXT NOT NULL,
    UNIQUE (reference, sequence))`,
  "CREATE TABLE personal_data (position INTEGER PRIMARY KEY, json TEXT NOT NULL)",
  `CREATE TABLE receipts (
    key TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, reference TEXT NOT NULL, revision INTEGER NOT NULL) WITHOUT ROWID`,
  `CREATE TABLE intents (
    reference TEXT NOT NULL, claim_id TEXT NOT NULL, keepers_json TEXT NOT NULL,
    PRIMARY KEY (reference, claim_id)) WITHOUT ROWID`,
  `CREATE TABLE releases (
    keeper TEXT NOT NULL, reference TEXT NOT NULL, claim_id TEXT NOT NULL,
    PRIMARY KEY (keeper, reference, claim_id)) WITHOUT ROWID`,
  "CREATE TABLE cursors (follower TEXT PRIMARY KEY, position INTEGER NOT NULL) WITHOUT ROWID",
  `CREATE TABLE deliveries (
    channel TEXT NOT NULL, reference TEXT NOT NULL, audience TEXT NOT NULL, about INTEGER NOT NULL,
    notice TEXT NOT NULL, content_json TEXT NOT NULL, attempts INTEGER NOT NULL, due_at_ms INTEGER,
    PRIMARY KEY (channel, reference, audience, about)) WITHOUT ROWID`,
  "CREATE TABLE beacons (flag TEXT PRIMARY KEY, revision INTEGER NOT NULL, is_raised INTEGER) WITHOUT ROWID",
  "CREATE TABLE waiters (position INTEGER PRIMARY KEY, reference TEXT NOT NULL, starts_at_ms INTEGER NOT NULL, wish TEXT NOT NULL)",
  "CREATE INDEX waiters_by_wish ON waiters (starts_at_ms, wish)",
  "CREATE TABLE holders (reference TEXT PRIMARY KEY, client TEXT NOT NULL, expires_at_ms INTEGER NOT NULL) WITHOUT ROWID",
  "ALTER TABLE deliveries ADD COLUMN not_after_ms INTEGER",
  `CREATE TABLE timed_deliveries (
    channel TEXT NOT NULL, reference TEXT NOT NULL, audience TEXT NOT NULL, not_before_ms INTEGER NOT NULL,
    job_json TEXT NOT NULL, UNIQUE (channel, reference, audience))`,
  "CREATE INDEX timed_deliveries_by_time ON timed_deliveries (channel, not_before_ms)",
  "CREATE TABLE restoration (id INTEGER PRIMARY KEY CHECK (id = 1), at_ms INTEGER NOT NULL)",
  // Erasures that left the campaign parameters.
  `UPDATE booking_events SET data_json = json_remove(data_json, '$.utm') WHERE data_json -> '$.utm' IS NOT NULL
    AND reference IN (SELECT reference FROM booking_events WHERE type = 'erased' AND data_json = '{}')`,
  // The trails whose rows in the read tables an earlier fold wrote otherwise.
  "CREATE TABLE refolds (reference TEXT PRIMARY KEY) WITHOUT ROWID",
  `INSERT INTO refolds SELECT DISTINCT reference FROM booking_events
    WHERE type IN ('erased', 'refunded') OR (type IN ('rescheduled', 'repriced') AND actor_json ->> 'type' = 'staff')
      OR (type = 'expired' AND reference NOT IN (SELECT reference FROM booking_events WHERE type = 'confirmed'))`,
  // The claims that its bookings have on their customers, where a service limits those.
  `CREATE TABLE counts (
    reference TEXT PRIMARY KEY, keeper TEXT NOT NULL, claim_id TEXT NOT NULL, starts_at_ms INTEGER NOT NULL) WITHOUT ROWID`,
  // Rows that were written without their customers.
  "INSERT OR IGNORE INTO refolds SELECT reference FROM booking_events WHERE sequence = 1",
  // Events that were projected without the member of staff who acted.
  "INSERT OR IGNORE INTO refolds SELECT reference FROM booking_events WHERE actor_json ->> 'type' = 'staff'",
];

const subscription = [
  "CREATE TABLE credit_reviews (reference TEXT PRIMARY KEY, asked INTEGER NOT NULL) WITHOUT ROWID",
  `INSERT INTO credit_reviews SELECT DISTINCT reference, 1 FROM claims
    WHERE EXISTS (SELECT 1 FROM booking_events WHERE type IN ('cancelled', 'suspended'))`,
];

const directory = [
  "CREATE TABLE entries (name TEXT PRIMARY KEY) WITHOUT ROWID",
  "CREATE TABLE zone_fences (service_id INTEGER PRIMARY KEY, zone TEXT NOT NULL, until_ms INTEGER NOT NULL)",
  `CREATE TABLE reviews (
    service_id INTEGER PRIMARY KEY, due_at_ms INTEGER NOT NULL, after_day TEXT NOT NULL, after_reference TEXT NOT NULL,
    conflicts INTEGER NOT NULL DEFAULT 0)`,
  `CREATE TABLE flags (
    flag TEXT NOT NULL, name TEXT NOT NULL, is_raised INTEGER NOT NULL, revision INTEGER NOT NULL,
    PRIMARY KEY (flag, name)) WITHOUT ROWID`,
  "CREATE TABLE wake_ups (due_at_ms INTEGER PRIMARY KEY, catalog_version INTEGER NOT NULL, after_name TEXT NOT NULL)",
  "CREATE TABLE retention (id INTEGER PRIMARY KEY CHECK (id = 1), due_at_ms INTEGER NOT NULL, after_name TEXT NOT NULL)",
  // A row here has every object woken once, so that it runs the statements that it lacks.
  "CREATE TABLE upgrade (id INTEGER PRIMARY KEY CHECK (id = 1), after_name TEXT NOT NULL)",
  "INSERT INTO upgrade SELECT 1, '' FROM entries LIMIT 1",
  "INSERT OR REPLACE INTO upgrade SELECT 1, '' FROM entries LIMIT 1",
  "CREATE TABLE erasure_repeats (id INTEGER PRIMARY KEY, due_at_ms INTEGER NOT NULL, erasure_json TEXT NOT NULL)",
  "CREATE TABLE jobs (id TEXT PRIMARY KEY, due_at_ms INTEGER NOT NULL, job_json TEXT NOT NULL) WITHOUT ROWID",
  "CREATE INDEX jobs_by_due_time ON jobs (due_at_ms)",
  `CREATE TABLE job_steps (
    job TEXT NOT NULL, reference TEXT NOT NULL, is_due INTEGER NOT NULL, step_json TEXT NOT NULL,
    PRIMARY KEY (job, reference)) WITHOUT ROWID`,
  "INSERT OR REPLACE INTO upgrade SELECT 1, '' FROM entries LIMIT 1",
];

export const RESOURCE_DAY_SCHEMA: Schema = { keeper };
export const SERVICE_DAY_SCHEMA: Schema = { keeper, home };
/** A subscription or a customer keeps its trail in the tables that a home has. */
export const SUBSCRIPTION_SCHEMA: Schema = { keeper, home, subscription };
export const CUSTOMER_SCHEMA: Schema = { keeper, home };
export const DIRECTORY_SCHEMA: Schema = { directory };
