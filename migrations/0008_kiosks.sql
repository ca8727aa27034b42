-- Kiosks are source data. Revoking one deletes its row.
CREATE TABLE kiosks (
  id TEXT PRIMARY KEY,
  key_hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  created_at TEXT NOT NULL
);
