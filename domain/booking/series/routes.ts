import { z } from "zod";
import { LIMITS } from "../../core/limits.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";
import { bookedAnswer, bookingView } from "../schemas/answers.ts";
import { deskBooking, newBooking, offGrid, withToken } from "../schemas/requests.ts";

export const repeat = z.object({
  every: z.literal("week"),
  interval: field.whole(1, LIMITS.seriesDates).default(1),
  count: field.whole(1, LIMITS.seriesDates),
  /** Dates to leave out, in the service's zone. They count towards `count`. */
  skip: field.distinct(field.date, LIMITS.seriesDates).default([]),
});

export const series = { status: 201, response: z.object({ bookings: z.array(bookedAnswer) }) } as const;

export const seriesEndpoints = {
  "POST /api/series": {
    summary: "Book the same time each week: all dates or none",
    access: "guest",
    body: newBooking.extend({ repeat }),
    ...series,
  },
  "POST /api/admin/bookings/series": {
    summary: "Book a series for a caller",
    access: "staff",
    body: deskBooking.extend({ repeat, ...offGrid }),
    ...series,
  },
  "GET /api/bookings/manage/:reference/series": {
    summary: "List the dates of a booking's series that have its guest, each with its own link",
    access: "guest",
    query: withToken,
    response: series.response,
  },
  "GET /api/admin/bookings/:reference/series": {
    summary: "List every date of a booking's series",
    access: "staff",
    response: z.object({ bookings: z.array(bookingView) }),
  },
} as const satisfies EndpointTable;
