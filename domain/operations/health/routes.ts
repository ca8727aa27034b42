import { z } from "zod";
import { NOTICE_TYPES } from "../../booking/state/vocabulary.ts";
import { isoInstant } from "../../core/routes/answers.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { WEBHOOK_SUBJECTS } from "../../webhooks/types.ts";

const subject = z.enum(WEBHOOK_SUBJECTS).meta({ description: "Whose trails the object has." });

export const homeHealth = z.object({
  subject,
  service: z.string(),
  serviceName: z.string(),
  date: z.iso.date(),
  /** How long the oldest event that is not yet in the read tables has waited. */
  projectionLagMs: z.int(),
  unprojectedEvents: z.int(),
  openIntents: z.int(),
  pendingReleases: z.int(),
  waitingDeliveries: z.int(),
  parkedDeliveries: z.int(),
  /** The first 100 of them. */
  parked: z.array(
    z.object({ reference: z.string(), channel: z.string(), notice: z.enum(NOTICE_TYPES), attempts: z.int() }),
  ),
  /** The tasks whose last run failed. */
  failing: z.array(z.string()),
});

export type HomeHealth = z.output<typeof homeHealth>;

export const healthEndpoints = {
  "GET /api/health": {
    summary: "Tell whether the app is ready",
    access: "guest",
    response: z.object({ ok: z.boolean() }),
  },
  "GET /api/admin/ledger/health": {
    summary: "Show the days that are in trouble, and those booked last",
    access: "admin",
    response: z.object({
      at: isoInstant,
      isDatabaseUp: z.boolean(),
      homes: z.array(homeHealth),
      /** Days that did not answer, or were too many to ask at once. */
      unchecked: z.int(),
    }),
  },
  "POST /api/admin/ledger/retry-deliveries": {
    summary: "Try the parked deliveries of a booking, a subscription or a customer again",
    access: "admin",
    body: z.object({ subject, reference: field.token }),
    response: z.object({ retried: z.int() }),
  },
} as const satisfies EndpointTable;
