/**
 * A free plan's fixed discount has no currency while none of its services has a price, nor in a backup of format
 * version 1. This gives it that of its first service with a price, which it then keeps.
 */
export const fixDiscountCurrencies = (db: D1Database): D1PreparedStatement =>
  db.prepare(
    `UPDATE plans SET settings_json = json_patch(settings_json, json_object('discountCurrency', (
       SELECT services.settings_json ->> '$.price.currency' AS currency
       FROM json_each(plans.settings_json, '$.services') AS listed JOIN services ON services.slug = listed.value
       WHERE currency IS NOT NULL ORDER BY listed.key LIMIT 1)))
     WHERE settings_json ->> '$.discount.amountMinor' IS NOT NULL AND settings_json ->> '$.price' IS NULL
       AND settings_json ->> '$.discountCurrency' IS NULL`,
  );
