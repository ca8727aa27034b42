-- The installation's own settings, one row for each group that is edited together. They load with the catalog.
CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value_json TEXT NOT NULL,
  version INTEGER NOT NULL,
  updated_at TEXT NOT NULL
);

-- At most one row. Apart from the settings, so that loading the catalog never reads the picture.
CREATE TABLE logo (
  hash TEXT PRIMARY KEY,
  bytes BLOB NOT NULL
);
