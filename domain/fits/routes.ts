import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { addOnsParameter } from "../schedule/routes.ts";

const fit = z.object({
  /** Null where the service has no people. */
  staff: z.string().nullable(),
  name: z.string().nullable(),
  /** Milliseconds since 1970, ascending. A person with none is left out. */
  startsAtMs: z.array(z.int()),
  /** Only for one instant: it takes `offGrid`, since the service, the person or a room is not open then. */
  isOutsideHours: z.boolean(),
  /** Where people have their own terms: how long it lasts with this one, add-ons included, and at what rate. */
  durationMinutes: z.int().optional(),
  amountMinor: z.int().optional(),
});
export type Fit = z.output<typeof fit>;

export const fitEndpoints = {
  "GET /api/admin/fits": {
    summary: "List, for each person, where a booking would fit on a day: every five minutes, or at a class's starts",
    access: "staff",
    query: z.object({
      service: field.line(LIMITS.slug),
      date: field.date,
      timezone: field.zone.optional(),
      /** The reference of a booking that is to move there. Its own place counts as free. */
      booking: field.line(LIMITS.slug).optional(),
      durationMinutes: field.wholeParameter(1, LIMITS.durationMinutes).optional(),
      attendees: field.wholeParameter(1, LIMITS.attendees).optional(),
      /** As `key:2,key`. A booking that moves keeps its own. */
      addOns: addOnsParameter.optional(),
      /** Only this person. */
      staff: field.line(LIMITS.slug).optional(),
      /** Only this instant. People who are off duty are listed if asked for by name, or if nobody is on duty. */
      startsAt: field.instant.optional(),
    }),
    response: z.object({
      /** With the add-ons. */
      durationMinutes: z.int(),
      fits: z.array(fit),
      /** For a booking that is to change its service: its total there, and whether its plan stops paying. */
      newTerms: z
        .object({
          price: z.object({ totalMinor: z.int(), currency: z.string() }).nullable(),
          leavesPlan: z.boolean(),
        })
        .nullable(),
    }),
  },
  "GET /api/admin/bookings/:reference/stand-ins": {
    summary: "List the other people who are on duty and free to take a booking, or its whole class, where it stands",
    access: "staff",
    response: z.object({ people: z.array(z.object({ slug: z.string(), name: z.string() })) }),
  },
} as const satisfies EndpointTable;
