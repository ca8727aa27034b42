import { z } from "zod";
import { bookingView, isoInstant, serviceView } from "../booking/schemas/answers.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { resourceSettings } from "./resource.ts";
import { serviceSettings } from "./service.ts";

const blackoutView = z.object({
  id: z.int(),
  service: z.string().nullable(),
  resource: z.string().nullable(),
  startsAt: isoInstant,
  endsAt: isoInstant,
  reason: z.string().nullable(),
});
export type BlackoutView = z.output<typeof blackoutView>;

/** A service as it was saved, defaults filled in; it can be sent back as it is. */
const savedService = serviceSettings.extend({
  slug: z.string(),
  version: z.int(),
  duration: serviceView.shape.duration,
  attendees: serviceView.shape.attendees,
});
export type SavedService = z.output<typeof savedService>;

const newBlackout = z
  .object({
    service: field.slug.optional(),
    resource: field.slug.optional(),
    startsAt: field.instant,
    endsAt: field.instant,
    reason: field.line(LIMITS.reason).optional(),
  })
  .refine(({ startsAt, endsAt }) => !(endsAt <= startsAt), field.because("ends_first", {}, ["endsAt"]));

/** The version that an edit started from, 0 for something new. If it is no longer the latest, nothing is saved. */
export const basedOn = { version: field.whole(0, Number.MAX_SAFE_INTEGER).optional() };

export const catalogChange = z.object({
  service: z.object({ slug: field.slug, settings: serviceSettings }).optional(),
  resource: z.object({ slug: field.slug, settings: resourceSettings }).optional(),
  blackout: newBlackout.optional(),
});

/** `uncovered`: it lacks a person or room that its service needs, since that is taken. */
const misfitReason = z.enum(["closed", "blacked_out", "off_duty", "staff_removed", "over_capacity", "uncovered"]);
export type MisfitReason = z.output<typeof misfitReason>;

const misfits = z.object({
  misfits: z.array(z.object({ booking: bookingView, reason: misfitReason })),
  /** False where there are more than 5,000 future bookings, and only the earliest were checked. */
  isComplete: z.boolean(),
});
export type Misfits = z.output<typeof misfits>;

export const catalogEndpoints = {
  "GET /api/admin/availability-summary": {
    summary: "List every service with its rules and blackouts",
    access: "staff",
    response: z.object({
      /** Each with the blackouts that close it, those that close everything included. */
      services: z.array(savedService.extend({ blackouts: z.array(blackoutView) })),
      blackouts: z.array(blackoutView),
    }),
  },
  "PUT /api/admin/services/:slug": {
    summary: "Create or replace a service",
    access: "manager",
    params: z.object({ slug: field.slug }),
    body: serviceSettings.extend(basedOn),
    response: z.object({
      service: savedService,
      /** Future bookings that could not get a person or room that the service needs. */
      conflicts: z.array(bookingView),
      /** False where there were too many for one request; the rest follow by themselves. */
      isReviewComplete: z.boolean(),
    }),
  },
  "POST /api/admin/blackouts": {
    summary: "Close a service, a resource or everything for a time",
    access: "manager",
    body: newBlackout,
    status: 201,
    response: z.object({ blackout: blackoutView }),
  },
  "DELETE /api/admin/blackouts/:id": { summary: "Lift a blackout", access: "manager", response: z.object({}) },
  "GET /api/admin/misfits": {
    summary: "List the future bookings that no longer fit the catalog",
    access: "staff",
    response: misfits,
  },
  "POST /api/admin/misfits/preview": {
    summary: "List the bookings that a change would leave unfit, without saving it",
    access: "manager",
    body: catalogChange,
    response: misfits,
  },
} as const satisfies EndpointTable;
