import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookingAnswer } from "../schemas/answers.ts";
import { cancellationPreview } from "../schemas/extras.ts";
import { overVisit, telling, withToken } from "../schemas/requests.ts";
import { PAYMENT_METHODS, SCOPES } from "../state/vocabulary.ts";

const money = z
  .object({
    amountMinor: field.whole(0, LIMITS.totalMinor),
    /** On top of `amountMinor`, which with a tip may be 0. */
    tipMinor: field.whole(0, LIMITS.totalMinor).optional(),
    method: z.enum(PAYMENT_METHODS).default("other"),
    note: field.line(LIMITS.reason).optional(),
    ...overVisit,
    ...telling,
  })
  .refine(
    ({ amountMinor, tipMinor }) => amountMinor !== 0 || Boolean(tipMinor),
    field.because("too_low", { limit: 1 }, ["amountMinor"]),
  );

const adjustment = z.object({
  /** Negative for a discount or a waiver. */
  amountMinor: field
    .whole(-LIMITS.totalMinor, LIMITS.totalMinor)
    .refine((amount) => amount !== 0, field.because("zero_amount")),
  /** The guest reads it. */
  reason: field.line(LIMITS.reason),
});

export const pricingEndpoints = {
  "GET /api/bookings/manage/:reference/cancellation-preview": {
    summary: "Tell what cancelling now would cost",
    access: "guest",
    query: withToken.extend({ scope: z.enum(SCOPES).default("one") }),
    response: cancellationPreview,
  },
  "POST /api/admin/bookings/:reference/adjustments": {
    summary: "Add to what is owed or take from it, also after the booking has ended",
    access: "staff",
    body: adjustment.extend({ ...overVisit, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/return-credit": {
    summary: "Give back the credit that a late cancellation or a no-show lost",
    access: "staff",
    body: adjustment.pick({ reason: true }).extend(telling),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/payments": {
    summary: "Record a payment made offline",
    access: "staff",
    body: money,
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/refunds": {
    summary: "Record a refund made offline",
    access: "staff",
    body: money,
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
