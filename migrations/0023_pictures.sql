-- The front page's pictures, which its settings name by hash. As text, since D1 hands a blob over as an array of
-- numbers, several times its size, and a backup reads them all at once.
CREATE TABLE pictures (
  hash TEXT PRIMARY KEY,
  uploaded_at TEXT NOT NULL,
  size INTEGER NOT NULL,
  base64 TEXT NOT NULL
);

-- A remote migration is split by a parser that can cut a trigger in two, unless it is one line in upper case.
CREATE TRIGGER front_page_drops_pictures AFTER UPDATE ON settings WHEN new.key = 'frontPage' BEGIN DELETE FROM pictures WHERE instr(old.value_json, hash) AND NOT instr(new.value_json, hash); END;

-- Whoever takes a removed person's slug must not get their photo and line.
CREATE TRIGGER person_leaves_front_page AFTER DELETE ON resources BEGIN UPDATE settings SET version = version + 1, value_json = json_set(value_json, '$.people', (SELECT json_group_array(json(value)) FROM json_each(value_json, '$.people') WHERE value ->> 'staff' <> old.slug)) WHERE key = 'frontPage' AND EXISTS (SELECT 1 FROM json_each(value_json, '$.people') WHERE value ->> 'staff' = old.slug); END;
