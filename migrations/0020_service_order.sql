-- Apart from a service's settings, so that saving it keeps them.
ALTER TABLE services ADD COLUMN position INTEGER; -- null: after those that have one, oldest first
ALTER TABLE services ADD COLUMN active_before_archive INTEGER; -- null: not archived
