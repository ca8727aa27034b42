-- The names of removed people and rooms, which their bookings go on showing. A slug can be used again.
CREATE TABLE former_resources (
  id INTEGER PRIMARY KEY,
  slug TEXT NOT NULL,
  name TEXT NOT NULL
);

-- The messages that guests' requests have caused to an address, which is known here only by a keyed hash.
CREATE TABLE mail_counts (
  hour INTEGER NOT NULL, -- since 1970
  recipient TEXT NOT NULL,
  messages INTEGER NOT NULL,
  PRIMARY KEY (hour, recipient)
) WITHOUT ROWID;

-- Campaign parameters can name a person. These rows have no revision to guard an erasure, so they never hold any.
UPDATE booking_events SET payload_json = json_remove(payload_json, '$.utm') WHERE payload_json -> '$.utm' IS NOT NULL;
UPDATE subscription_events SET payload_json = json_remove(payload_json, '$.utm') WHERE payload_json -> '$.utm' IS NOT NULL;
UPDATE bookings SET state_json = json_remove(state_json, '$.utm')
  WHERE customer_name IS NULL AND state_json -> '$.utm' IS NOT NULL;
UPDATE subscriptions SET state_json = json_remove(state_json, '$.utm')
  WHERE customer_name IS NULL AND state_json -> '$.utm' IS NOT NULL;

-- A fixed discount of a plan without a price is in the currency that its services have now.
UPDATE plans SET settings_json = json_patch(settings_json, json_object('discountCurrency', (
    SELECT services.settings_json ->> '$.price.currency' AS currency
    FROM json_each(plans.settings_json, '$.services') AS listed JOIN services ON services.slug = listed.value
    WHERE currency IS NOT NULL ORDER BY listed.key LIMIT 1)))
  WHERE settings_json ->> '$.discount.amountMinor' IS NOT NULL AND settings_json ->> '$.price' IS NULL;
