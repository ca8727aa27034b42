-- The staff handbook. Nothing outside it refers to these tables.

-- The manuals' folder as last uploaded, checked and made ready: JSON under 'manual/<slug>', 'outline' and 'findings'.
CREATE TABLE manual_sources (name TEXT PRIMARY KEY, json TEXT NOT NULL);

-- One row: the upload that readers have.
CREATE TABLE handbook_edition (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  content_hash TEXT NOT NULL,
  sections_json TEXT NOT NULL,
  synced_at TEXT NOT NULL
);

-- Ids are made of slugs, keys and numbers, so the same files give the same rows everywhere.
CREATE TABLE manual_documents (
  id TEXT PRIMARY KEY,
  slug TEXT NOT NULL UNIQUE,
  title TEXT NOT NULL,
  summary TEXT NOT NULL,
  headings_json TEXT NOT NULL, -- title, summary and changelog by language
  manual_type TEXT NOT NULL,
  section_key TEXT NOT NULL,
  chapter_key TEXT,
  visibility TEXT NOT NULL,
  status TEXT NOT NULL, -- 'removed' once its file is gone
  version_label TEXT NOT NULL,
  audience_label TEXT,
  source_path TEXT NOT NULL,
  tags_json TEXT NOT NULL,
  prerequisites_json TEXT,
  tools_json TEXT,
  materials_json TEXT,
  yield_text TEXT,
  estimated_minutes INTEGER,
  reading_order INTEGER,
  operation_flow_key TEXT,
  current_revision_id TEXT,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL -- the date that the file gives
);

-- Never changed or deleted.
CREATE TABLE manual_revisions (
  id TEXT PRIMARY KEY,
  manual_document_id TEXT NOT NULL REFERENCES manual_documents (id) DEFERRABLE INITIALLY DEFERRED,
  revision_number INTEGER NOT NULL,
  version_label TEXT NOT NULL,
  source_hash TEXT NOT NULL,
  changelog_summary TEXT,
  rendered_excerpt TEXT,
  visibility TEXT NOT NULL,
  status TEXT NOT NULL,
  updated_at TEXT NOT NULL,
  created_at TEXT NOT NULL,
  created_by TEXT,
  headings_json TEXT NOT NULL,
  document_json TEXT NOT NULL, -- the whole manual with its translations; last, so that lists need not read it
  UNIQUE (manual_document_id, revision_number)
);

-- Never changed or deleted. All events of one sync have its number.
CREATE TABLE update_events (
  id TEXT PRIMARY KEY,
  sync_number INTEGER NOT NULL,
  manual_document_id TEXT NOT NULL REFERENCES manual_documents (id) DEFERRABLE INITIALLY DEFERRED,
  revision_id TEXT NOT NULL REFERENCES manual_revisions (id) DEFERRABLE INITIALLY DEFERRED,
  event_type TEXT NOT NULL,
  payload_json TEXT NOT NULL,
  created_at TEXT NOT NULL
);
CREATE INDEX update_events_by_sync ON update_events (sync_number);
CREATE INDEX update_events_by_manual ON update_events (manual_document_id);

CREATE TABLE service_manuals (
  service_slug TEXT NOT NULL,
  manual_document_id TEXT NOT NULL REFERENCES manual_documents (id),
  PRIMARY KEY (service_slug, manual_document_id)
);

-- The rest is written anew by each sync that has something to do.

CREATE TABLE manual_steps (
  id TEXT PRIMARY KEY,
  manual_document_id TEXT NOT NULL REFERENCES manual_documents (id),
  step_number INTEGER NOT NULL,
  title TEXT,
  instruction_markdown TEXT NOT NULL,
  duration_minutes INTEGER,
  caution_text TEXT,
  quality_check_text TEXT,
  note_text TEXT,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);

CREATE TABLE operation_flows (
  id TEXT PRIMARY KEY,
  flow_key TEXT NOT NULL UNIQUE,
  position INTEGER NOT NULL,
  title TEXT NOT NULL, -- JSON by language, as is the description
  description TEXT NOT NULL,
  visibility TEXT NOT NULL,
  created_at TEXT NOT NULL,
  updated_at TEXT NOT NULL
);

CREATE TABLE operation_flow_items (
  id TEXT PRIMARY KEY,
  operation_flow_id TEXT NOT NULL REFERENCES operation_flows (id),
  manual_document_id TEXT NOT NULL REFERENCES manual_documents (id),
  sequence_number INTEGER NOT NULL,
  created_at TEXT NOT NULL
);

-- Plain columns, since an FTS5 table cannot be exported and does not split Japanese.
CREATE TABLE search_index (
  manual_document_id TEXT PRIMARY KEY REFERENCES manual_documents (id),
  title TEXT NOT NULL,
  topic TEXT NOT NULL,
  text TEXT NOT NULL,
  passages_json TEXT NOT NULL
);
