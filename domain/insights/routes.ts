import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { dayOfDate } from "../core/time/days.ts";

const MOST_DAYS = 366;

/** One hour on the service's clock, added up over the period. Minutes are times places: bookings, or seats. */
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
});
export type Counts = z.output<typeof counts>;

/** A day, week or month, cut to the period. */
const interval = counts.extend({ from: z.iso.date(), to: z.iso.date() });
export type Interval = z.output<typeof interval>;

const occupancy = z.object({
  /** Only hours in which the service is open. */
  cells: z.array(cell),
  outsideMinutes: z.number(),
  /** False where there are more than 20,000 different times, and only the earliest are counted. */
  isComplete: z.boolean(),
});

const insights = z.object({
  timezone: z.string(),
  capacityUnit: z.enum(["bookings", "seats"]),
  occupancy,
  totals: counts,
  intervals: z.array(interval),
});
export type Insights = z.output<typeof insights>;

export const insightEndpoints = {
  "GET /api/admin/insights": {
    summary: "Add up a service's occupancy, cancellations, no-shows and waitlist demand over a period",
    access: "staff",
    query: z
      .object({ service: field.line(LIMITS.slug), from: field.date, to: field.date })
      .refine(({ from, to }) => from <= to, field.because("ends_first", {}, ["to"]))
      .refine(
        ({ from, to }) => !(dayOfDate(to) - dayOfDate(from) >= MOST_DAYS),
        field.because("range_too_long", { limit: MOST_DAYS }, ["to"]),
      ),
    response: insights,
  },
} as const satisfies EndpointTable;
