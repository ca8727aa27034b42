-- The search index, derived from the read tables. It takes their rows in blocks of 512 rowids, each once it is full.

CREATE TABLE search_postings (
  source TEXT NOT NULL, -- the read table
  bucket INTEGER NOT NULL,
  segment INTEGER NOT NULL, -- 64 blocks
  blocks TEXT NOT NULL CHECK (json_type(blocks) = 'object'), -- the part of this bucket in each block, by its number
  PRIMARY KEY (source, bucket, segment)
);

-- Rows of full blocks that the index has yet to take in. A search reads these itself.
CREATE TABLE search_changes (
  id INTEGER PRIMARY KEY AUTOINCREMENT, -- never used again, so it shows whether a slow writer has been overtaken
  source TEXT NOT NULL,
  row_id INTEGER NOT NULL,
  is_urgent INTEGER NOT NULL -- a block has filled, or the index holds details that the row no longer has
);

-- A remote migration is split by a parser that can cut a trigger in two, unless it is one line in upper case.

CREATE TRIGGER bookings_fill_block AFTER INSERT ON bookings WHEN new.rowid & 511 = 511 BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('bookings', new.rowid, 1); END;
CREATE TRIGGER bookings_change_block AFTER UPDATE ON bookings WHEN (old.search_text, old.created_at, old.starts_at, old.service_id) <> (new.search_text, new.created_at, new.starts_at, new.service_id) AND EXISTS (SELECT 1 FROM bookings WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('bookings', old.rowid, old.customer_name IS NOT NULL AND old.search_text <> new.search_text); END;
CREATE TRIGGER bookings_leave_block BEFORE DELETE ON bookings WHEN EXISTS (SELECT 1 FROM bookings WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('bookings', old.rowid, 1); END;

CREATE TRIGGER subscriptions_fill_block AFTER INSERT ON subscriptions WHEN new.rowid & 511 = 511 BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('subscriptions', new.rowid, 1); END;
CREATE TRIGGER subscriptions_change_block AFTER UPDATE ON subscriptions WHEN (old.search_text, old.created_at) <> (new.search_text, new.created_at) AND EXISTS (SELECT 1 FROM subscriptions WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('subscriptions', old.rowid, 1); END;
CREATE TRIGGER subscriptions_leave_block BEFORE DELETE ON subscriptions WHEN EXISTS (SELECT 1 FROM subscriptions WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('subscriptions', old.rowid, 1); END;

CREATE TRIGGER customer_records_fill_block AFTER INSERT ON customer_records WHEN new.rowid & 511 = 511 BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('customer_records', new.rowid, 1); END;
CREATE TRIGGER customer_records_change_block AFTER UPDATE ON customer_records WHEN (old.search_text, old.created_at) <> (new.search_text, new.created_at) AND EXISTS (SELECT 1 FROM customer_records WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('customer_records', old.rowid, 1); END;
CREATE TRIGGER customer_records_leave_block BEFORE DELETE ON customer_records WHEN EXISTS (SELECT 1 FROM customer_records WHERE rowid = old.rowid | 511) BEGIN INSERT INTO search_changes (source, row_id, is_urgent) VALUES ('customer_records', old.rowid, 1); END;
