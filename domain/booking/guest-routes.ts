import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { bookingAnswer, bookingView, eventView, isoInstant, serviceView } from "./schemas/answers.ts";
import { extras, total } from "./schemas/extras.ts";
import { MODES, SCOPES, UTM_FIELDS } from "./state/vocabulary.ts";

export const newTime = z.object({
  startsAt: field.instant,
  durationMinutes: field.whole(1, LIMITS.durationMinutes).optional(),
});

export const newBooking = newTime.extend({
  service: field.line(LIMITS.slug),
  attendees: field.whole(1, LIMITS.attendees).optional(),
  staff: field.line(LIMITS.slug).optional(),
  name: field.line(LIMITS.name),
  email: field.email,
  phone: field.phone.optional(),
  note: field.paragraphs(LIMITS.note).optional(),
  mode: z.enum(MODES).optional(),
  timezone: field.zone.optional(),
  locale: field.locale.optional(),
  /** The `utm_*` parameters of the page, without their prefix. */
  utm: z.partialRecord(z.enum(UTM_FIELDS), field.line(LIMITS.reason)).optional(),
  ...extras,
  /** The subscription to spend a credit of. Staff need no token. */
  subscription: z.object({ reference: field.line(LIMITS.slug), token: field.token.optional() }).optional(),
  consent: z.literal(true, field.because("no_consent")),
});

/** A hold that is to become this booking. */
const fromHold = { hold: z.object({ reference: field.line(LIMITS.slug), token: field.token }).optional() };

export const withReason = z.object({ reason: field.paragraphs(LIMITS.reason).optional() });

/** For a booking in a series. Dates that have begun, or that the command could not change, stay as they are. */
export const scoped = { scope: z.enum(SCOPES).default("one") };

/** The token goes in the body, the query or the `X-Manage-Token` header, which no URL log records. */
export const withToken = z.object({ token: field.token.optional() });

export const bookedAnswer = z.object({ booking: bookingView, manageToken: z.string(), manageUrl: z.string() });

export const guestEndpoints = {
  "GET /api/health": {
    summary: "Tell whether the app is ready",
    access: "guest",
    response: z.object({ ok: z.boolean() }),
  },
  "GET /api/services": {
    summary: "List the active services",
    access: "guest",
    response: z.object({ services: z.array(serviceView) }),
  },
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
      /** Whether the guest may move or cancel now, and until when. */
      canChange: z.boolean(),
      changeDeadline: isoInstant,
    }),
  },
  "POST /api/bookings/manage/:reference/reschedule": {
    summary: "Move a booking",
    access: "guest",
    query: withToken,
    body: newTime.extend(withToken.shape),
    response: bookingAnswer,
  },
  "POST /api/bookings/manage/:reference/cancel": {
    summary: "Cancel a booking",
    access: "guest",
    query: withToken,
    body: withReason.extend({ ...withToken.shape, ...scoped, expectedFeeMinor: total.optional() }),
    response: bookingAnswer,
  },
} as const satisfies EndpointTable;
