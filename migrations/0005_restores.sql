-- Has a row while a backup is being restored.
CREATE TABLE restores (
  id TEXT PRIMARY KEY,
  catalog_version INTEGER NOT NULL -- the version to go on from afterwards
);
