import { z } from "zod";
import { DELIVERY_STATUSES } from "../booking/state/vocabulary.ts";
import { WEBHOOK_STATES } from "../catalog/settings.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { WEBHOOK_LIMITS } from "./settings.ts";
import { WEBHOOK_SUBJECTS, WEBHOOK_TYPES } from "./types.ts";

const webhookType = z.enum(WEBHOOK_TYPES);

const details = z.object({
  url: field.line(WEBHOOK_LIMITS.url),
  description: z.union([z.literal(""), field.line(WEBHOOK_LIMITS.description)]).optional(),
  types: field
    .distinct(webhookType, WEBHOOK_TYPES.length)
    .min(1)
    .nullable()
    .optional()
    .meta({ description: "Null for every type, including those that later versions add." }),
});

const webhookView = z.object({
  id: z.string(),
  url: z.string(),
  description: z.string(),
  types: z.array(webhookType).nullable(),
  state: z.enum(WEBHOOK_STATES),
  previousSecretUntil: z.iso.datetime().nullable(),
});
export type WebhookView = z.output<typeof webhookView>;

const withSecret = z.object({ webhook: webhookView, secret: z.string() });

const subject = z.enum(WEBHOOK_SUBJECTS).meta({ description: "What `reference` names." });

const deliveryView = z.object({
  subject,
  reference: z.string(),
  sequence: z.int(),
  about: z.int().meta({ description: "The sequence of the event that it told of." }),
  type: z.string().nullable().meta({ description: "Null once its subject is erased." }),
  status: z.enum(DELIVERY_STATUSES),
  attempt: z.int(),
  at: z.iso.datetime(),
  error: z.string().nullable(),
});
export type WebhookDeliveryView = z.output<typeof deliveryView>;

export const webhookEndpoints = {
  "GET /api/admin/webhooks": {
    summary: "List the webhook endpoints",
    access: "admin",
    response: z.object({ webhooks: z.array(webhookView) }),
  },
  "POST /api/admin/webhooks": {
    summary: "Add a webhook endpoint; its secret is shown only in this answer",
    access: "admin",
    body: details,
    status: 201,
    response: withSecret,
  },
  "PUT /api/admin/webhooks/:id": {
    summary: "Change, pause or resume a webhook endpoint; what is left out stays",
    access: "admin",
    body: details.partial().extend({ state: z.enum(["active", "paused"]).optional() }),
    response: z.object({ webhook: webhookView }),
  },
  "DELETE /api/admin/webhooks/:id": {
    summary: "Remove a webhook endpoint",
    access: "admin",
    response: z.object({}),
  },
  "POST /api/admin/webhooks/:id/secret": {
    summary: "Rotate a webhook endpoint's secret; the former one also signs for 24 hours",
    access: "admin",
    response: withSecret,
  },
  "POST /api/admin/webhooks/:id/ping": {
    summary: "Send a webhook endpoint one test message, and tell how it went",
    access: "admin",
    response: z.object({ error: z.string().nullable() }),
  },
  "GET /api/admin/webhooks/:id/deliveries": {
    summary: "List the attempts to deliver to a webhook endpoint, the newest first",
    access: "admin",
    query: z.object({ cursor: field.token.optional(), limit: field.wholeParameter(1, 200).default(25) }),
    response: z.object({ deliveries: z.array(deliveryView), nextCursor: z.string().nullable() }),
  },
  "POST /api/admin/webhooks/:id/deliveries": {
    summary: "Deliver one event of a booking, subscription or customer to a webhook endpoint again",
    access: "admin",
    body: z.object({ subject: subject.default("booking"), reference: field.token, about: field.whole(1, 1_000_000) }),
    response: z.object({}),
  },
} as const satisfies EndpointTable;
