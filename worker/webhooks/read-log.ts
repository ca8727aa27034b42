import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import type { WebhookDeliveryView } from "../../domain/webhooks/routes.ts";

const CURSOR = /^([\dTZ:.-]{24})_(\w+)_(\d+)$/;

/** Sorts after every real position. */
const START = "9999-12-31T23:59:59.999Z_Z_0";

const attemptsIn = (table: string, subject: WebhookDeliveryView["subject"]): string =>
  `SELECT '${subject}' AS subject, ${subject}_id AS reference, sequence, payload_json ->> 'about' AS about,
    payload_json ->> 'subject' AS type, status, payload_json ->> 'attempt' AS attempt, created_at AS at,
    error_message AS error
  FROM ${table}
  WHERE notification_type = 'webhook' AND json_extract(payload_json, '$.endpoint') = ?1
    AND (created_at, ${subject}_id, sequence) < (?2, ?3, ?4)
  ORDER BY created_at DESC, ${subject}_id DESC, sequence DESC LIMIT ?5`;

const PAGE = `SELECT * FROM (${attemptsIn("notification_logs INDEXED BY notification_logs_by_webhook", "booking")})
  UNION ALL SELECT * FROM (${attemptsIn("subscription_notification_logs", "subscription")})
  UNION ALL SELECT * FROM (${attemptsIn("customer_notification_logs", "customer")})
  ORDER BY at DESC, reference DESC, sequence DESC LIMIT ?5`;

export async function readDeliveries(
  db: D1Database,
  id: string,
  { cursor = START, limit }: { cursor?: string | undefined; limit: number },
): Promise<{ deliveries: WebhookDeliveryView[]; nextCursor: string | null } | Refusal> {
  const [, at, reference, sequence] = CURSOR.exec(cursor) ?? [];
  if (!at) return refuse("invalid_input", "bad_cursor", { field: "cursor" });
  const { results } = await db
    .prepare(PAGE)
    .bind(id, at, reference, Number(sequence), limit + 1)
    .all<WebhookDeliveryView>();
  const last = results.length > limit ? results[limit - 1] : undefined;
  return {
    deliveries: results.slice(0, limit),
    nextCursor: last ? `${last.at}_${last.reference}_${last.sequence}` : null,
  };
}
