-- A session that was called off closes its own start, and no other that overlaps it.
ALTER TABLE blackouts ADD COLUMN is_session INTEGER NOT NULL DEFAULT 0;

-- For To do, which looks for the few messages that were given up.
CREATE INDEX notification_logs_parked ON notification_logs (created_at) WHERE status = 'parked';
