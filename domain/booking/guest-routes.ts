import { z } from "zod";
import { serviceView } from "../catalog/schemas.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { bookedAnswer, bookingAnswer, bookingView, eventView } from "./schemas/answers.ts";
import { termsView, total } from "./schemas/extras.ts";
import {
  fromHold,
  newBooking,
  newTime,
  overVisit,
  scoped,
  withProof,
  withReason,
  withToken,
} from "./schemas/requests.ts";

export const guestEndpoints = {
  "POST /api/bookings": {
    summary: "Book a time",
    access: "guest",
    body: newBooking.extend(fromHold),
    status: 201,
    response: bookedAnswer,
  },
  "GET /api/bookings/manage/:reference": {
    summary: "Read a booking and its history",
    access: "guest",
    query: withToken,
    response: z.object({
      booking: bookingView,
      events: z.array(eventView),
      service: serviceView,
      /** Counted from 1 among those who wait for the same start. */
      waitlistPosition: z.int().nullable(),
      /** Whether the guest may move or amend it now, and until when. */
      canChange: z.boolean(),
      changeDeadline: isoInstant,
      /** The same, but that a request or an invitation can be withdrawn at any time, and one that lost its plan's cover until it starts. */
      canCancel: z.boolean(),
      /** The person whom the guest asked for. A move that names nobody stays with them. */
      requestedStaff: z.string().nullable(),
      /** Null once it has ended. */
      terms: termsView.nullable(),
      /** False where no provider is set, so that messages are only recorded. */
      canMail: z.boolean(),
      /** It is unverified, and its guest is signed in at its address, so they need no mailed link. */
      canVerify: z.boolean(),
    }),
  },
  "POST /api/bookings/manage/:reference/reschedule": {
    summary: "Move a booking",
    access: "guest",
    query: withToken,
    body: newTime.extend({
      ...withToken.shape,
      ...overVisit,
      /** Another person brings their own price and length. Left out, the price never rises. */
      staff: field.line(LIMITS.slug).optional(),
      /** The total that the guest was shown. If the move leads to another, the answer is 409 `price_changed`. */
      expectedTotalMinor: total.optional(),
    }),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/cancel": {
    summary: "Cancel a booking",
    access: "guest",
    query: withToken,
    body: withReason.extend({ ...withToken.shape, ...scoped, expectedFeeMinor: total.optional() }),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/verify": {
    summary: "Confirm a held booking, with the other dates of its series, by the link that was mailed for it",
    access: "guest",
    query: withToken,
    body: withToken.extend(withProof),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/decline": {
    summary: "Turn down a booking that staff invited the guest to; `accept` takes it",
    access: "guest",
    query: withToken,
    body: withReason.extend(withToken.shape),
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
