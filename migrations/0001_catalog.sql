-- The catalog is source data. Instants are ISO 8601 in UTC.

-- Rises with every change, so that caches know when to reload.
CREATE TABLE catalog_version (version INTEGER NOT NULL);
INSERT INTO catalog_version VALUES (1);

CREATE TABLE services (
  id INTEGER PRIMARY KEY CHECK (id < 8192), -- a reference has 13 bits for it
  slug TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  description TEXT NOT NULL,
  timezone TEXT NOT NULL,
  duration_minutes_default INTEGER NOT NULL,
  duration_minutes_min INTEGER,
  duration_minutes_max INTEGER,
  duration_minutes_step INTEGER NOT NULL,
  attendee_min INTEGER NOT NULL,
  attendee_max INTEGER NOT NULL,
  requires_manual_confirmation INTEGER NOT NULL,
  is_active INTEGER NOT NULL,
  settings_json TEXT NOT NULL, -- every setting that has no column
  version INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);

-- One row for each weekday of a rule.
CREATE TABLE availability_rules (
  id INTEGER PRIMARY KEY,
  service_id INTEGER REFERENCES services (id),
  rule_index INTEGER NOT NULL,
  weekday INTEGER NOT NULL, -- ISO: Monday is 1
  start_minute INTEGER NOT NULL,
  end_minute INTEGER NOT NULL,
  slot_interval_minutes INTEGER, -- null: the service's default duration
  buffer_before_minutes INTEGER NOT NULL,
  buffer_after_minutes INTEGER NOT NULL,
  capacity INTEGER, -- null: 1, or in bookings one for each of the staff
  timezone TEXT NOT NULL,
  is_active INTEGER NOT NULL DEFAULT 1,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);
CREATE INDEX availability_rules_by_service ON availability_rules (service_id);

CREATE TABLE resources (
  slug TEXT PRIMARY KEY,
  settings_json TEXT NOT NULL,
  version INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);

CREATE TABLE blackouts (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  service_id INTEGER REFERENCES services (id),
  resource_slug TEXT REFERENCES resources (slug),
  starts_at TEXT NOT NULL,
  ends_at TEXT NOT NULL,
  reason TEXT,
  created_at TEXT NOT NULL
);
