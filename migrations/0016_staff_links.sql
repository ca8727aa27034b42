-- The person of the catalog whose day a login opens on. Removing them clears it, since a slug can be used again.
ALTER TABLE team_members ADD COLUMN person TEXT REFERENCES resources (slug) ON DELETE SET NULL;
-- NULL for a member who was only given a key: nobody has said that their mailbox may sign in.
ALTER TABLE team_members ADD COLUMN invited_at TEXT;
ALTER TABLE team_members ADD COLUMN link_used_at TEXT;

-- Links are credentials that lapse, and are not backed up. Tokens are random, so SHA-256 is enough.
CREATE TABLE staff_links (
  token_hash TEXT PRIMARY KEY,
  member_id TEXT NOT NULL REFERENCES team_members (id) ON DELETE CASCADE ON UPDATE CASCADE,
  key_version INTEGER NOT NULL, -- whatever ends the member's sessions ends their links
  is_invitation INTEGER NOT NULL,
  expires_at TEXT NOT NULL
) WITHOUT ROWID;
CREATE INDEX staff_links_by_member ON staff_links (member_id);

-- Where admins have reached this installation. Not backed up: a restored one may live elsewhere.
CREATE TABLE staff_origins (
  origin TEXT PRIMARY KEY,
  seen_at TEXT NOT NULL
) WITHOUT ROWID;
