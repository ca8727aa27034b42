-- The catalog loads only the closures that ended lately or are still to end.
CREATE INDEX blackouts_by_end ON blackouts (ends_at);
-- A short closure ends soon after any time that it touches. These are the few that may end much later.
-- A query must repeat an index's condition for SQLite to use it.
CREATE INDEX blackouts_lasting ON blackouts (ends_at, starts_at) WHERE julianday(ends_at) - julianday(starts_at) > 7;
-- For removing a person or a room.
CREATE INDEX blackouts_by_resource ON blackouts (resource_slug) WHERE resource_slug IS NOT NULL;
