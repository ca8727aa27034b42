import { z } from "zod";
import { serviceView } from "../catalog/schemas.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import {
  bookedAnswer,
  bookingAnswer,
  bookingView,
  customerLink,
  eventView,
  notificationView,
} from "./schemas/answers.ts";
import { deskBooking, newTime, offGrid, overVisit, scoped, telling, withReason } from "./schemas/requests.ts";
import { STATUSES } from "./state/vocabulary.ts";

/** Dates are in each service's own zone; `from` and `to` are both included. */
export const bookingFilters = z.object({
  service: field.line(LIMITS.slug).optional(),
  status: z.enum(STATUSES).optional(),
  date: field.date.optional(),
  from: field.date.optional(),
  to: field.date.optional(),
  /** Part of a name, e-mail address, phone number or reference. */
  q: field.line(LIMITS.search).optional(),
  /** `created`: the latest booked first. `start`: the earliest appointment first. */
  sort: z.enum(["created", "start"]).default("created"),
});
export type BookingFilters = z.output<typeof bookingFilters>;

export const deskEndpoints = {
  "POST /api/admin/bookings": {
    summary: "Book for a caller; it is confirmed at once, or with `invite`, by the guest",
    access: "staff",
    body: deskBooking
      .extend({ invite: z.boolean().optional(), ...offGrid })
      .refine(({ invite, email }) => !invite || email !== undefined, field.because("required", {}, ["email"])),
    status: 201,
    response: bookedAnswer,
  },
  "GET /api/admin/bookings": {
    summary: "List and search bookings",
    access: "staff",
    query: bookingFilters.extend({
      limit: field.wholeParameter(1, LIMITS.pageSize).default(50),
      cursor: field.token.optional(),
    }),
    response: z.object({ bookings: z.array(bookingView), nextCursor: z.string().nullable() }),
  },
  "GET /api/admin/bookings/:reference": {
    summary: "Read a booking with its whole trail, now or just after one event",
    access: "staff",
    query: z.object({ at: field.wholeParameter(1, Number.MAX_SAFE_INTEGER).optional() }),
    response: z.object({
      booking: bookingView,
      events: z.array(eventView),
      /** The booking just after each event, in the order of `events`. */
      states: z.array(bookingView),
      notifications: z.array(notificationView),
      service: serviceView,
      waitlistPosition: z.int().nullable(),
      /** The link of participants who attend online, while the booking is confirmed and not online itself. */
      participantsMeetingUrl: z.string().nullable(),
      /** Whose it is now. Null for a hold, and once erased. */
      customer: customerLink,
    }),
  },
  "POST /api/admin/bookings/:reference/confirm": {
    summary: "Confirm a pending booking",
    access: "staff",
    body: z.object({ ...scoped, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/reject": {
    summary: "Reject a pending booking",
    access: "staff",
    body: withReason.extend({ ...scoped, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/cancel": {
    summary: "Cancel a booking, whatever its change cutoff",
    access: "staff",
    body: withReason.extend({ ...scoped, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/reschedule": {
    summary: "Change a booking's time, length, person or service, passing lead times and cutoffs but never capacity",
    access: "staff",
    body: newTime.extend({
      /** This person, or a refusal. Without it the booking keeps its person if they are free. */
      staff: field.line(LIMITS.slug).optional(),
      /** It brings its own length and price. */
      service: field.line(LIMITS.slug).optional(),
      ...overVisit,
      /** With `scope`: a person or a length for single parts. `staff` goes to every part whose service they offer. */
      parts: z
        .array(deskBooking.pick({ staff: true, durationMinutes: true }).extend({ reference: field.line(LIMITS.slug) }))
        .max(LIMITS.visitParts)
        .optional(),
      ...offGrid,
      ...telling,
    }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/details": {
    summary: "Replace a booking's contact details and mode, and optionally its party size",
    access: "staff",
    body: deskBooking.pick({ name: true, email: true, phone: true, note: true, mode: true, attendees: true }).extend({
      /** Left out, the reading stays, unless the booking is handed on. */
      nameReading: deskBooking.shape.nameReading,
      clearsNameReading: z.boolean().optional(),
      /** Where an address is replaced, the old link stops working unless this is set. The new one gets its link. */
      keepLink: z.boolean().optional(),
      /** It is another person's now, who does not see the answers. Assumed where the address is replaced, and the name by more than a typo. */
      isHandover: z.boolean().optional(),
      /** The guest's other dates in the series get the new name, address and number too. */
      ...scoped,
      ...telling,
    }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/link": {
    summary: "Give a booking's manage link and mail it to the guest; with `replace`, a new one that ends the old",
    access: "staff",
    body: z.object({ replace: z.boolean().default(false), ...telling }),
    response: bookedAnswer,
  },
  "POST /api/admin/bookings/:reference/notes": {
    summary: "Add a note that only staff see",
    access: "staff",
    body: z.object({ text: field.paragraphs(LIMITS.note) }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/reassign": {
    summary: "Give a booking, or its whole class, to another person",
    access: "staff",
    body: z.object({ staff: field.line(LIMITS.slug), ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/check-in": {
    summary: "Check a guest in at the desk",
    access: "staff",
    body: z.object({ ...overVisit, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/undo-check-in": {
    summary: "Take a check-in back",
    access: "staff",
    body: z.object({ ...overVisit, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/no-show": {
    summary: "Record, from the start on, that the guest stayed away",
    access: "staff",
    body: z.object({ ...overVisit, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/reinstate": {
    summary: "Take back a cancellation, a rejection or a no-show, if the place is still free",
    access: "staff",
    body: z.object({ ...overVisit, ...telling }),
    response: bookingAnswer,
  },
  "POST /api/admin/bookings/:reference/undo": {
    summary: "Take back a recent action of staff's, unless the booking has changed since",
    access: "staff",
    body: z.object({
      /** That of the booking in the action's answer. */
      revision: field.whole(1, Number.MAX_SAFE_INTEGER),
      ...telling,
    }),
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
