import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { STATUSES } from "../booking/state/vocabulary.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

/** Milliseconds since 1970, since a calendar is drawn by arithmetic on them. */
const span = z.object({ fromMs: z.int(), toMs: z.int() });

const guest = z.object({
  reference: z.string(),
  name: z.string().nullable(),
  status: z.enum(STATUSES),
  attendees: z.int(),
});
export type BlockGuest = z.output<typeof guest>;

/** One booking, a class, or more bookings at one time than can stand side by side. */
const block = span.extend({
  key: z.string(),
  service: z.string(),
  serviceName: z.string(),
  staff: z.string().nullable(),
  /** The names of its person and rooms. */
  resourceNames: z.array(z.string()),
  isClass: z.boolean(),
  bookings: z.int(),
  seats: z.int(),
  /** How many of the bookings are not confirmed yet. */
  unconfirmed: z.int(),
  /** In the service's unit; null outside its hours. */
  capacity: z.int().nullable(),
  /** The alerts of its guests' customers, each text once, and the first 20 at most. */
  alerts: z.array(z.string()),
  /** Null unless it is one booking and no class. */
  guest: guest.nullable(),
});
export type Block = z.output<typeof block>;

/** A lane on one day. Its hours and closures are cut to the day; its blocks keep their whole length. */
const laneDay = z.object({
  date: z.string(),
  open: z.array(span),
  closures: z.array(span.extend({ reason: z.string().nullable() })),
  blocks: z.array(block),
  /** Minutes times places: what is booked, and what the hours hold. */
  bookedMinutes: z.number(),
  offeredMinutes: z.number(),
});
export type LaneDay = z.output<typeof laneDay>;

const lane = z.object({
  key: z.string(),
  kind: z.enum(["service", "staff", "room", "equipment"]),
  slug: z.string(),
  name: z.string(),
  /** The service that a new booking here would most likely be for. */
  service: z.string().nullable(),
  days: z.array(laneDay),
});
export type Lane = z.output<typeof lane>;

const calendarView = z.object({
  timezone: z.string(),
  /** The zone that most services are in. */
  homeTimezone: z.string(),
  /** The date asked for, or today. */
  date: z.string(),
  dates: z.array(z.string()),
  lanes: z.array(lane),
  /** False where there are more than 2,000 different appointments, and only the earliest are here. */
  isComplete: z.boolean(),
});
export type CalendarView = z.output<typeof calendarView>;

const calendarQuery = z.object({
  date: field.date.optional(),
  /** A week runs from Monday. */
  view: z.enum(["day", "week"]).default("day"),
  by: z.enum(["service", "resource"]).default("service"),
  timezone: field.zone.optional(),
});
export type CalendarQuery = z.output<typeof calendarQuery>;

const guestsQuery = z.object({
  service: field.line(LIMITS.slug),
  startsAt: field.instant,
  endsAt: field.instant,
  /** Left out for a block that has no person. */
  staff: field.line(LIMITS.slug).optional(),
});
export type GuestsQuery = z.output<typeof guestsQuery>;

export const calendarEndpoints = {
  "GET /api/admin/calendar": {
    summary: "Read a day or week of hours, closures, bookings and occupancy, by service or by person and room",
    access: "staff",
    query: calendarQuery,
    response: calendarView,
  },
  "GET /api/admin/calendar/guests": {
    summary: "List the bookings in one block of the calendar, the first 200 in the order they were made",
    access: "staff",
    query: guestsQuery,
    response: z.object({ bookings: z.array(bookingView), isComplete: z.boolean() }),
  },
} as const satisfies EndpointTable;
