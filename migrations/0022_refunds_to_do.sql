-- For To do: the few bookings that have ended and still hold a payment. A query must repeat the condition.
CREATE INDEX bookings_ended_paid ON bookings (starts_at)
  WHERE status IN ('cancelled', 'rejected', 'expired') AND state_json ->> 'paidMinor' > 0;
