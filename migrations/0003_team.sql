-- The team is source data. Revoking a member deletes the row; their events keep their name.
CREATE TABLE team_members (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  email_folded TEXT NOT NULL UNIQUE, -- NOCASE would fold ASCII only
  role TEXT NOT NULL CHECK (role IN ('staff', 'manager', 'admin')),
  key_hash TEXT NOT NULL UNIQUE, -- SHA-256: a key is random, so a slow hash would add nothing
  key_version INTEGER NOT NULL DEFAULT 1, -- a session names the version that it began with
  key_issued_at TEXT NOT NULL
);
