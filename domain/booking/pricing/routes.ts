import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import { isoInstant } from "../../core/routes/answers.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookingAnswer } from "../schemas/answers.ts";
import { withToken } from "../schemas/requests.ts";
import { PAYMENT_METHODS, SCOPES } from "../state/vocabulary.ts";

const money = z.object({
  amountMinor: field.whole(1, LIMITS.totalMinor),
  method: z.enum(PAYMENT_METHODS).default("other"),
  note: field.line(LIMITS.reason).optional(),
});

export const pricingEndpoints = {
  "GET /api/bookings/manage/:reference/cancellation-preview": {
    summary: "Tell what cancelling now would cost",
    access: "guest",
    query: withToken.extend({ scope: z.enum(SCOPES).default("one") }),
    response: z.object({
      allowed: z.boolean(),
      feeMinor: z.int(),
      /** What was paid, less the fee. */
      refundMinor: z.int(),
      /** What of the fee is not paid yet. */
      dueMinor: z.int(),
      currency: z.string().nullable(),
      /** Whether a plan's credit would not come back, for any of the dates. */
      losesCredit: z.boolean(),
      /** Until when the fee holds: the next tier, or the change cutoff. */
      deadline: isoInstant,
      /** How many dates would be cancelled. */
      dates: z.int(),
    }),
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
