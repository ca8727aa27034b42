// Pieces of SQL that the reports share.

/** The columns of a `Person`, from a row of `bookings`. */
export const PERSON_COLUMNS = `state_json ->> '$.place.staff' AS staff,
  coalesce(state_json -> '$.place.generations' ->> ('$."' || (state_json ->> '$.place.staff') || '"'), 0) AS generation`;

/** Which part of a period an instant lies in, counted from 0. `cuts` is the JSON list of where the later parts start. */
export const partOf = (instant: string, cuts: string): string =>
  `(SELECT count(*) FROM json_each(${cuts}) WHERE value <= ${instant})`;

/** From an event that names an invoice, joined to its subscription: that invoice as `invoice.value`. */
export const INVOICE_EVENTS = `subscription_events AS event
  CROSS JOIN subscriptions ON subscriptions.id = event.subscription_id
  CROSS JOIN json_each(state_json, '$.invoices') AS invoice ON invoice.value ->> 'number' = payload_json ->> 'number'`;

export const INVOICE_TOTAL = "(invoice.value ->> 'priceMinor') + (invoice.value ->> 'signUpFeeMinor')";
