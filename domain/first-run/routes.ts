import { z } from "zod";
import { businessSettings } from "../catalog/business.ts";
import { amount, extraSettings } from "../catalog/extras.ts";
import { guestFormSettings } from "../catalog/guest-form.ts";
import { location } from "../catalog/location.ts";
import { weeklyHours } from "../catalog/resource.ts";
import { weekdays } from "../catalog/service.ts";
import { BUSINESS_KINDS } from "../catalog/vocabulary.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { FIRST_RUN_LIMITS } from "./limits.ts";

const firstService = z.object({
  name: field.line(LIMITS.name),
  durationMinutes: field.whole(1, LIMITS.durationMinutes),
  /** For a booking, or for a seat in a class. Absent: it has no price. */
  amountMinor: amount.optional(),
  /** An index into `resources`. Absent: any of the people, or the first room. */
  resource: field.whole(0, FIRST_RUN_LIMITS.resources - 1).optional(),
  /** Makes it a class at these times. Otherwise it can be booked throughout the hours. */
  sessions: z.object({ weekdays, start: field.timeOfDay, seats: field.whole(1, LIMITS.attendees) }).optional(),
});

export type FirstService = z.output<typeof firstService>;

export const firstRun = businessSettings.extend({
  kind: z.enum(BUSINESS_KINDS),
  name: field.line(LIMITS.name),
  /** Absent: what is saved stays. */
  address: location.shape.address.optional(),
  phone: field.phone.optional(),
  /** These two are for every service. */
  nameReading: guestFormSettings.nameReading,
  offersSeries: extraSettings.offersSeries,
  hours: z.array(weeklyHours).min(1).max(FIRST_RUN_LIMITS.hours),
  /** Rooms for room hire, and otherwise people. */
  resources: z
    .array(z.object({ name: field.line(LIMITS.name) }))
    .min(1)
    .max(FIRST_RUN_LIMITS.resources),
  services: z.array(firstService).min(1).max(FIRST_RUN_LIMITS.services),
});

export type FirstRun = z.output<typeof firstRun>;

export const firstRunEndpoints = {
  "GET /api/admin/first-run": {
    summary: "Tell whether the first run is still open",
    access: "staff",
    response: z.object({
      /** True until there is a service. */
      isOpen: z.boolean(),
      /** Whether a local server filled this store with the sample data. */
      isSample: z.boolean(),
    }),
  },
  "POST /api/admin/first-run": {
    summary: "Set up a business that has no service yet, whole or not at all",
    access: "manager",
    body: firstRun,
    status: 201,
    response: z.object({ services: z.array(z.object({ slug: z.string(), name: z.string() })) }),
  },
} as const satisfies EndpointTable;
