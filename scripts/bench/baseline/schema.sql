-- Added to the product's own read tables, which here are the only copy.

CREATE TABLE slots (id TEXT PRIMARY KEY, seats INTEGER NOT NULL, taken INTEGER NOT NULL CHECK (taken <= seats))
  WITH (fillfactor = 10);
CREATE TABLE receipts (key TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, reference TEXT NOT NULL);

-- One round trip. The slot's row is locked last, so that rivals wait only for the commit.
CREATE FUNCTION book(slot TEXT, party INTEGER, receipt JSON, booking JSON, events JSON) RETURNS void AS $$
BEGIN
  INSERT INTO receipts SELECT * FROM json_populate_record(NULL::receipts, receipt);
  INSERT INTO bookings SELECT * FROM json_populate_recordset(NULL::bookings, booking);
  INSERT INTO booking_events SELECT * FROM json_populate_recordset(NULL::booking_events, events);
  UPDATE slots SET taken = taken + party WHERE id = slot;
END $$ LANGUAGE plpgsql;

CREATE FUNCTION record_sent(events JSON, logs JSON) RETURNS void AS $$
BEGIN
  INSERT INTO booking_events SELECT * FROM json_populate_recordset(NULL::booking_events, events);
  INSERT INTO notification_logs SELECT * FROM json_populate_recordset(NULL::notification_logs, logs);
  UPDATE bookings SET revision = revision + 1
    WHERE id = ANY (ARRAY(SELECT value ->> 'booking_id' FROM json_array_elements(logs)));
END $$ LANGUAGE plpgsql;
