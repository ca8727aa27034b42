-- Plans are source data, like the catalog.
CREATE TABLE plans (
  slug TEXT PRIMARY KEY,
  settings_json TEXT NOT NULL,
  version INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);

-- Read tables, projected from the Subscription objects. There is no status: it follows from the dates and the time.
CREATE TABLE subscriptions (
  id TEXT PRIMARY KEY,
  plan_slug TEXT NOT NULL,
  plan_name TEXT NOT NULL,
  customer_name TEXT,
  customer_email TEXT,
  customer_phone TEXT,
  search_text TEXT NOT NULL,
  starts_at TEXT,
  trial_ends_at TEXT,
  ends_at TEXT,
  cancels_at TEXT,
  rejected_at TEXT,
  suspended_until TEXT, -- of the latest suspension
  charged_at TEXT,
  state_json TEXT NOT NULL, -- the folded subscription, without its subscriber
  revision INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);
CREATE INDEX subscriptions_by_creation ON subscriptions (created_at, id);

CREATE TABLE subscription_events (
  subscription_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  id TEXT NOT NULL,
  event_type TEXT NOT NULL,
  version INTEGER NOT NULL,
  actor_type TEXT NOT NULL,
  payload_json TEXT NOT NULL,
  created_at TEXT NOT NULL,
  PRIMARY KEY (subscription_id, sequence)
) WITHOUT ROWID;

CREATE TABLE subscription_notification_logs (
  subscription_id TEXT NOT NULL,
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
  PRIMARY KEY (subscription_id, sequence)
) WITHOUT ROWID;
CREATE INDEX subscription_notification_logs_by_webhook
  ON subscription_notification_logs (json_extract(payload_json, '$.endpoint'), created_at)
  WHERE notification_type = 'webhook';
