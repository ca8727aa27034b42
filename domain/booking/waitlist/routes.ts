import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookedAnswer, bookingAnswer, bookingView } from "../schemas/answers.ts";
import { deskBooking, newBooking, telling, withProof, withToken } from "../schemas/requests.ts";

export const line = z.object({ service: z.string(), serviceName: z.string(), date: z.string(), waiters: z.int() });

export type WaitlistSummary = z.output<typeof line>;

export const waitlistEndpoints = {
  "POST /api/holds": {
    summary: "Hold a time while the guest types; cancelling the hold releases it",
    access: "guest",
    body: newBooking.pick({
      service: true,
      startsAt: true,
      durationMinutes: true,
      attendees: true,
      staff: true,
      addOns: true,
    }),
    status: 201,
    response: bookedAnswer,
  },
  "POST /api/waitlist": {
    summary: "Take a place in line for a time",
    access: "guest",
    body: newBooking,
    status: 201,
    response: bookedAnswer,
  },
  "POST /api/bookings/manage/:reference/accept": {
    summary: "Take the place that the waitlist offers",
    access: "guest",
    query: withToken,
    body: withToken.extend(withProof),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/accept": {
    summary: "Take an offered place on the guest's behalf",
    access: "staff",
    body: z.object(telling),
    response: bookingAnswer,
  },
  "POST /api/admin/waitlist": {
    summary: "Put a caller in line for a time",
    access: "staff",
    body: deskBooking,
    status: 201,
    response: bookedAnswer,
  },
  "GET /api/admin/waitlist": {
    summary: "List one service-day's line in its exact order",
    access: "staff",
    query: z.object({
      service: field.line(LIMITS.slug),
      date: field.date,
      offset: field.wholeParameter(0, LIMITS.capacity).default(0),
      limit: field.wholeParameter(1, LIMITS.pageSize).default(50),
    }),
    response: z.object({
      /** By start, then by place in line. */
      waiters: z.array(z.object({ position: z.int(), booking: bookingView })),
      total: z.int(),
    }),
  },
  "GET /api/admin/waitlist/overview": {
    summary: "List the soonest 200 service-days that have a line, and the 200 open offers that lapse first",
    access: "staff",
    response: z.object({ lines: z.array(line), offers: z.array(bookingView), isComplete: z.boolean() }),
  },
} as const satisfies EndpointTable;
