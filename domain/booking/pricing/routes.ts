import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookedAnswer, newBooking, withReason, withToken } from "../guest-routes.ts";
import { bookingAnswer, bookingView, isoInstant } from "../schemas/answers.ts";
import { extras, priceView } from "../schemas/extras.ts";
import { PAYMENT_METHODS, SCOPES } from "../state/vocabulary.ts";

const repeat = z.object({
  every: z.literal("week"),
  interval: field.whole(1, LIMITS.seriesDates).default(1),
  count: field.whole(1, LIMITS.seriesDates),
  /** Dates to leave out, in the service's zone. They count towards `count`. */
  skip: field.distinct(field.date, LIMITS.seriesDates).default([]),
});

const series = { status: 201, response: z.object({ bookings: z.array(bookedAnswer) }) } as const;

const amendment = z.object({ ...extras, attendees: field.whole(1, LIMITS.attendees).optional() });

const priceAnswer = z.object({ price: priceView.nullable() });

const money = z.object({
  amountMinor: field.whole(1, LIMITS.totalMinor),
  method: z.enum(PAYMENT_METHODS).default("other"),
  note: field.line(LIMITS.reason).optional(),
});

const asGuest = { access: "guest", query: withToken } as const;

export const lifecycleEndpoints = {
  "POST /api/series": {
    summary: "Book the same time each week: all dates or none",
    access: "guest",
    body: newBooking.extend({ repeat }),
    ...series,
  },
  "POST /api/admin/bookings/series": {
    summary: "Book a series for a caller",
    access: "staff",
    body: newBooking.omit({ consent: true }).partial({ email: true }).extend({ repeat }),
    ...series,
  },
  "GET /api/bookings/manage/:reference/series": {
    summary: "List every date of a booking's series, each with its own link",
    ...asGuest,
    response: series.response,
  },
  "GET /api/admin/bookings/:reference/series": {
    summary: "List every date of a booking's series",
    access: "staff",
    response: z.object({ bookings: z.array(bookingView) }),
  },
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
  "POST /api/bookings/manage/:reference/quote": {
    summary: "Tell the price after an amendment, changing nothing",
    ...asGuest,
    body: amendment.extend(withToken.shape),
    response: priceAnswer,
  },
  "POST /api/bookings/manage/:reference/amend": {
    summary: "Change the party size, add-ons or answers",
    ...asGuest,
    body: amendment.extend(withToken.shape),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/decline": {
    summary: "Turn down a booking that staff invited the guest to; `accept` takes it",
    ...asGuest,
    body: withReason.extend(withToken.shape),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/amend": {
    summary: "Change the party size, add-ons or answers",
    access: "staff",
    body: amendment,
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
  "POST /api/admin/bookings/:reference/check-in": {
    summary: "Check a guest in at the desk",
    access: "staff",
    body: z.object({}),
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
