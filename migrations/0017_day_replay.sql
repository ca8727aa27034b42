-- Which member of staff acted. The objects fill these in for earlier events as they project their trails again.
ALTER TABLE booking_events ADD COLUMN actor_id TEXT;
ALTER TABLE booking_events ADD COLUMN actor_name TEXT;

-- Every place that a booking ever had, whatever kind of event gave it.
CREATE INDEX booking_events_by_place
  ON booking_events (payload_json ->> '$.place.startsAtMs', payload_json ->> '$.place.endsAtMs')
  WHERE payload_json ->> '$.place.startsAtMs' IS NOT NULL;

-- What can be news: no automatic step, no erasure, no hold and no imported past visit.
CREATE INDEX booking_events_by_time ON booking_events (created_at, booking_id)
  WHERE event_type NOT IN ('availability_checked', 'notification_sent', 'notification_failed', 'calendar_synced',
      'calendar_failed', 'webhook_sent', 'webhook_failed', 'erased')
    AND (event_type <> 'confirmed' OR actor_type <> 'system')
    AND (event_type <> 'created' OR payload_json ->> '$.status' IS NOT 'held') AND payload_json ->> '$.history' IS NULL;

-- Source data: how far each member has read the news. The owner has no row in team_members.
CREATE TABLE last_looks (
  member_id TEXT PRIMARY KEY,
  seen_up_to TEXT NOT NULL
);
CREATE TRIGGER last_looks_leave AFTER DELETE ON team_members BEGIN DELETE FROM last_looks WHERE member_id = old.id; END;
