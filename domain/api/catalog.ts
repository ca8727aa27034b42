import { z } from "zod";
import { serviceSettings } from "../catalog/service.ts";
import { LIMITS } from "../limits.ts";
import type { EndpointTable } from "./endpoint.ts";
import * as field from "./fields.ts";
import { isoInstant, serviceView } from "./views.ts";

export const blackoutView = z.object({
  id: z.int(),
  service: z.string().nullable(),
  resource: z.string().nullable(),
  startsAt: isoInstant,
  endsAt: isoInstant,
  reason: z.string().nullable(),
});
export type BlackoutView = z.output<typeof blackoutView>;

/** A service as it was saved, defaults filled in; it can be sent back as it is. */
export const savedService = serviceSettings.extend({
  slug: z.string(),
  version: z.int(),
  duration: serviceView.shape.duration,
  attendees: serviceView.shape.attendees,
});
export type SavedService = z.output<typeof savedService>;

export const newBlackout = z
  .object({
    service: field.slug.optional(),
    resource: field.slug.optional(),
    startsAt: field.instant,
    endsAt: field.instant,
    reason: field.line(LIMITS.reason).optional(),
  })
  .refine(({ startsAt, endsAt }) => !(endsAt <= startsAt), field.because("ends_first", {}, ["endsAt"]));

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
    body: serviceSettings,
    response: z.object({ service: savedService }),
  },
  "POST /api/admin/blackouts": {
    summary: "Close a service, a resource or everything for a time",
    access: "manager",
    body: newBlackout,
    status: 201,
    response: z.object({ blackout: blackoutView }),
  },
} as const satisfies EndpointTable;
