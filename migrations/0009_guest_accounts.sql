-- Accounts are source data. One begins with its guest's first sign-in.
CREATE TABLE guest_accounts (
  email TEXT PRIMARY KEY, -- in lower case
  name TEXT, -- NULL until the guest saves details; the latest booking's stand in
  phone TEXT,
  created_at TEXT NOT NULL,
  signed_in_at TEXT NOT NULL
) WITHOUT ROWID;

-- Links and sessions are credentials that lapse, and are not backed up. Tokens are random, so SHA-256 is enough.
CREATE TABLE guest_links (
  token_hash TEXT PRIMARY KEY,
  email TEXT NOT NULL,
  expires_at TEXT NOT NULL
) WITHOUT ROWID;

CREATE TABLE guest_sessions (
  token_hash TEXT PRIMARY KEY,
  email TEXT NOT NULL REFERENCES guest_accounts (email) ON DELETE CASCADE,
  expires_at TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX guest_sessions_by_account ON guest_sessions (email);
