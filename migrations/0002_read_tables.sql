-- Read tables are projected from the objects. They may lag by moments, and can be emptied and rebuilt.

CREATE TABLE bookings (
  id TEXT PRIMARY KEY, -- the reference, so one home's bookings are one range
  reference_code TEXT NOT NULL,
  manage_token_hash TEXT NOT NULL,
  service_id INTEGER NOT NULL,
  status TEXT NOT NULL,
  stage TEXT NOT NULL, -- 'draft' for a hold that never became a request
  customer_name TEXT,
  customer_email TEXT,
  customer_phone TEXT,
  attendee_count INTEGER NOT NULL,
  requested_timezone TEXT NOT NULL,
  starts_at TEXT NOT NULL,
  ends_at TEXT NOT NULL,
  local_date TEXT NOT NULL, -- of the start, in the service's zone
  note TEXT,
  personal_json TEXT, -- answers and participants, if any
  subscription_id TEXT,
  preferred_staff TEXT,
  mode TEXT,
  search_text TEXT NOT NULL,
  state_json TEXT NOT NULL, -- the folded booking, without personal data
  revision INTEGER NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  cancelled_at TEXT
);
CREATE INDEX bookings_by_creation ON bookings (created_at, id);
CREATE INDEX bookings_by_subscription ON bookings (subscription_id, starts_at) WHERE subscription_id IS NOT NULL;
CREATE INDEX bookings_by_start ON bookings (starts_at, id);
CREATE INDEX bookings_by_service ON bookings (service_id, starts_at, id);
CREATE INDEX bookings_by_service_and_creation ON bookings (service_id, created_at, id) WHERE stage <> 'draft';
-- Most bookings are confirmed, and the other indexes find those quickly enough.
CREATE INDEX bookings_by_status ON bookings (status, starts_at, id) WHERE status <> 'confirmed';

CREATE TABLE booking_events (
  booking_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  id TEXT NOT NULL,
  event_type TEXT NOT NULL,
  version INTEGER NOT NULL,
  actor_type TEXT NOT NULL,
  payload_json TEXT NOT NULL, -- never personal data
  created_at TEXT NOT NULL,
  PRIMARY KEY (booking_id, sequence)
) WITHOUT ROWID;

-- One row for each attempt to deliver a message or a calendar change.
CREATE TABLE notification_logs (
  booking_id TEXT NOT NULL,
  sequence INTEGER NOT NULL,
  id TEXT NOT NULL,
  notification_type TEXT NOT NULL,
  provider TEXT NOT NULL,
  recipient TEXT,
  status TEXT NOT NULL,
  payload_json TEXT NOT NULL,
  error_message TEXT,
  revision INTEGER NOT NULL, -- the booking's, when the row was written
  created_at TEXT NOT NULL,
  PRIMARY KEY (booking_id, sequence)
) WITHOUT ROWID;

-- What each keeper has granted, added up. The month view reads one row a day, however many bookings there are.
CREATE TABLE occupancy (
  keeper TEXT PRIMARY KEY,
  usage_json TEXT NOT NULL,
  revision INTEGER NOT NULL
) WITHOUT ROWID;
