-- Who made each coming booking, known only by keyed hashes of their address and of their client. A row goes once its
-- week is over. Whether the booking still counts is read from the bookings table.
CREATE TABLE fair_use_entries (
  week INTEGER NOT NULL, -- its Monday in the service's zone, in days since 1970
  taker TEXT NOT NULL,
  id TEXT NOT NULL, -- the reference or, while it is under way, the request
  service_id INTEGER NOT NULL,
  starts_at_ms INTEGER NOT NULL,
  duration_minutes INTEGER NOT NULL,
  attendees INTEGER NOT NULL,
  is_waiting INTEGER NOT NULL,
  revision INTEGER NOT NULL, -- the booking's; an older row in bookings says nothing about it
  lapses_at_ms INTEGER,
  PRIMARY KEY (week, taker, id)
) WITHOUT ROWID;

-- The few takers who have enough in some week to come near a cap. Only their requests are counted beforehand.
CREATE TABLE fair_use_watched (
  taker TEXT PRIMARY KEY,
  last_week INTEGER NOT NULL
) WITHOUT ROWID;
