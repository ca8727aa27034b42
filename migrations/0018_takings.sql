-- Takings are read by when money moved. A query must repeat an index's condition for SQLite to use it.
CREATE INDEX booking_events_by_payment ON booking_events (created_at) WHERE event_type IN ('paid', 'refunded');
CREATE INDEX subscription_events_by_payment ON subscription_events (created_at) WHERE event_type = 'invoice_paid';
CREATE INDEX subscription_events_by_invoice ON subscription_events (created_at) WHERE event_type = 'invoiced';

-- Who took an invoice's payment. The objects fill these in for earlier events as they project their trails again.
ALTER TABLE subscription_events ADD COLUMN actor_id TEXT;
ALTER TABLE subscription_events ADD COLUMN actor_name TEXT;
