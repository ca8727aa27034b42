-- Feeds are source data. Revoking a feed, or the member who made it, deletes the row.
CREATE TABLE calendar_feeds (
  id TEXT PRIMARY KEY,
  token_hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  resource TEXT, -- a slug, or NULL for every booking
  member_id TEXT REFERENCES team_members (id) ON DELETE CASCADE, -- NULL for the shared admin key
  created_at TEXT NOT NULL
);
CREATE INDEX calendar_feeds_by_member ON calendar_feeds (member_id);
