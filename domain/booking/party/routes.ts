import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookingAnswer } from "../schemas/answers.ts";
import { accountView, extras, priceView, total } from "../schemas/extras.ts";
import { newBooking, telling, withToken } from "../schemas/requests.ts";

export const amendment = z.object({ ...extras, attendees: field.whole(1, LIMITS.attendees).optional() });

export const priceAnswer = z.object({ price: priceView.nullable(), account: accountView.nullable() });

export const amendmentEndpoints = {
  "POST /api/bookings/manage/:reference/quote": {
    summary: "Tell the price after an amendment, changing nothing",
    access: "guest",
    query: withToken,
    body: amendment.extend({
      ...withToken.shape,
      /** A slot's rate, for the price after a move to another person. */
      amountMinor: total.optional(),
    }),
    response: priceAnswer,
  },
  "POST /api/bookings/manage/:reference/amend": {
    summary: "Change the party size, add-ons or answers",
    access: "guest",
    query: withToken,
    body: amendment.extend(withToken.shape),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/details": {
    summary: "Correct the guest's name, its reading and their number, in all of their series or visit",
    access: "guest",
    query: withToken,
    /** A reading or a number that is left out is removed. */
    body: newBooking.pick({ name: true, nameReading: true, phone: true }).extend(withToken.shape),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/quote": {
    summary: "Tell the price after an amendment, changing nothing",
    access: "staff",
    body: amendment,
    response: priceAnswer,
  },
  "POST /api/admin/bookings/:reference/amend": {
    summary: "Change the party size, add-ons or answers",
    access: "staff",
    body: amendment.extend(telling),
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
