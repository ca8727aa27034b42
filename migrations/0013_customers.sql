-- Read tables. A customer's id is a keyed hash, so the objects fill these columns as they project their trails again.
ALTER TABLE bookings ADD COLUMN customer_id TEXT;
CREATE INDEX bookings_by_customer ON bookings (customer_id, created_at, id) WHERE customer_id IS NOT NULL;
ALTER TABLE subscriptions ADD COLUMN customer_id TEXT;
CREATE INDEX subscriptions_by_customer ON subscriptions (customer_id, created_at, id) WHERE customer_id IS NOT NULL;

-- When the retention period starts; NULL once the trail has no personal data.
ALTER TABLE bookings ADD COLUMN retained_from TEXT;
CREATE INDEX bookings_by_retention ON bookings (retained_from) WHERE retained_from IS NOT NULL;
ALTER TABLE subscriptions ADD COLUMN retained_from TEXT;
CREATE INDEX subscriptions_by_retention ON subscriptions (retained_from) WHERE retained_from IS NOT NULL;

-- Whom each event names, for the trails that can name more than one customer: earlier guests, and participants.
CREATE TABLE booking_mentions (
  booking_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  customer_id TEXT, -- NULL once erased
  revision INTEGER NOT NULL,
  PRIMARY KEY (booking_id, sequence)
) WITHOUT ROWID;
CREATE INDEX booking_mentions_by_customer ON booking_mentions (customer_id) WHERE customer_id IS NOT NULL;

CREATE TABLE subscription_mentions (
  subscription_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  customer_id TEXT,
  revision INTEGER NOT NULL,
  PRIMARY KEY (subscription_id, sequence)
) WITHOUT ROWID;
CREATE INDEX subscription_mentions_by_customer ON subscription_mentions (customer_id) WHERE customer_id IS NOT NULL;

-- Projected from the Customer objects: only those on whom staff have written something.
CREATE TABLE customer_records (
  id TEXT PRIMARY KEY,
  name TEXT,
  reading TEXT,
  email TEXT,
  phone TEXT, -- empty where staff took it away, so that no booking's stands in
  alerts_json TEXT NOT NULL,
  is_blocked INTEGER NOT NULL,
  merged_into TEXT,
  search_text TEXT NOT NULL,
  retained_from TEXT,
  revision INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);
CREATE INDEX customer_records_by_merge ON customer_records (merged_into) WHERE merged_into IS NOT NULL;
CREATE INDEX customer_records_by_block ON customer_records (id) WHERE is_blocked;
CREATE INDEX customer_records_by_retention ON customer_records (retained_from) WHERE retained_from IS NOT NULL;

CREATE TABLE customer_events (
  customer_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  id TEXT NOT NULL,
  event_type TEXT NOT NULL,
  version INTEGER NOT NULL,
  actor_type TEXT NOT NULL,
  payload_json TEXT NOT NULL,
  created_at TEXT NOT NULL,
  PRIMARY KEY (customer_id, sequence)
) WITHOUT ROWID;

CREATE TABLE customer_notification_logs (
  customer_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  id TEXT NOT NULL,
  notification_type TEXT NOT NULL,
  provider TEXT NOT NULL,
  recipient TEXT,
  status TEXT NOT NULL,
  payload_json TEXT NOT NULL,
  error_message TEXT,
  revision INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  PRIMARY KEY (customer_id, sequence)
) WITHOUT ROWID;
CREATE INDEX customer_notification_logs_by_webhook
  ON customer_notification_logs (json_extract(payload_json, '$.endpoint'), created_at)
  WHERE notification_type = 'webhook';

-- One row for every customer, worked out from their record, bookings and subscriptions whenever one of those is written.
CREATE TABLE customers (
  id TEXT PRIMARY KEY,
  name TEXT, -- NULL only inside the transaction that works the row out again
  reading TEXT,
  email TEXT,
  phone TEXT
) WITHOUT ROWID;
CREATE INDEX customers_by_name ON customers (coalesce(reading, name) COLLATE NOCASE, id);
CREATE INDEX customers_unsettled ON customers (id) WHERE name IS NULL;
