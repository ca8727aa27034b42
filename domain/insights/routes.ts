import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { dates, overDates } from "../takings/period.ts";
import { sum } from "../takings/routes.ts";

/** One hour on the clock, added up over the period. Minutes are times places: bookings, or seats. */
const cell = z.object({ weekday: z.int(), hour: z.int(), bookedMinutes: z.number(), offeredMinutes: z.number() });
export type Cell = z.output<typeof cell>;

const counts = z.object({
  /** Every request that was not rejected, whatever became of it. */
  bookings: z.int(),
  cancelled: z.int(),
  noShows: z.int(),
  /** Parties that joined the waitlist, and those of them that took an offer. */
  waited: z.int(),
  placed: z.int(),
  /** One for each currency, by when the money moved. */
  takings: z.array(sum),
});
export type Counts = z.output<typeof counts>;

/** A day, week or month, cut to the period. */
const interval = counts.extend({ from: z.iso.date(), to: z.iso.date() });

const occupancy = z.object({
  /** Only hours in which something was on offer. */
  cells: z.array(cell),
  outsideMinutes: z.number(),
  /** False where there are more than 40,000 different places, and only the earliest are counted. */
  isComplete: z.boolean(),
});

/** Without `service` it is `bookings`, and a class counts as one. */
const capacityUnit = z.enum(["bookings", "seats"]);

/** The report narrowed to one person or service. */
const share = counts.extend({
  slug: z.string(),
  name: z.string(),
  capacityUnit,
  bookedMinutes: z.number(),
  offeredMinutes: z.number(),
});
export type Share = z.output<typeof share>;

const insights = z.object({
  timezone: z.string(),
  capacityUnit,
  occupancy,
  totals: counts,
  intervals: z.array(interval),
  /** Empty with `staff`. */
  people: z.array(share),
  /** Empty with `service`. Services that share a person each offer that person's free time. */
  services: z.array(share),
});
export type Insights = z.output<typeof insights>;

export const insightEndpoints = {
  "GET /api/admin/insights": {
    summary:
      "Add up occupancy, takings, cancellations, no-shows and waitlist demand: of everything, a service or a person",
    access: "staff",
    query: overDates(
      z.object({
        ...dates,
        service: field.line(LIMITS.slug).optional(),
        staff: field.line(LIMITS.slug).optional(),
        /** By default the service's, or else the diary's. */
        timezone: field.zone.optional(),
      }),
    ),
    response: insights,
  },
} as const satisfies EndpointTable;
