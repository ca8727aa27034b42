import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { businessSettings } from "../catalog/business.ts";
import { resourceChange } from "../catalog/resource.ts";
import { newBlackout } from "../catalog/schemas.ts";
import { serviceSettings } from "../catalog/service.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

export const catalogChange = z.object({
  service: z.object({ slug: field.slug, settings: serviceSettings }).optional(),
  resource: z.object({ slug: field.slug, settings: resourceChange }).optional(),
  /** The business's hours, given to all that has its present ones. */
  hours: businessSettings.shape.hours.optional(),
  blackout: newBlackout.optional(),
});

/** `uncovered`: it lacks a person or room that its service needs, since that is taken. */
export const misfitReason = z.enum([
  "closed",
  "blacked_out",
  "off_duty",
  "staff_removed",
  "over_capacity",
  "uncovered",
]);

export type MisfitReason = z.output<typeof misfitReason>;

export const misfits = z.object({
  misfits: z.array(z.object({ booking: bookingView, reason: misfitReason })),
  /** False where there are more than 5,000 future bookings, and only the earliest were checked. */
  isComplete: z.boolean(),
});

export type Misfits = z.output<typeof misfits>;

export const misfitEndpoints = {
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
