import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { STATUSES } from "../booking/state/vocabulary.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { misfits } from "../misfits/routes.ts";

/** Milliseconds since 1970, since a calendar is drawn by arithmetic on them. */
const span = z.object({ fromMs: z.int(), toMs: z.int() });

const guest = z.object({
  reference: z.string(),
  name: z.string().nullable(),
  status: z.enum(STATUSES),
  attendees: z.int(),
  revision: z.int(),
  isCheckedIn: z.boolean(),
  isNoShow: z.boolean(),
  /** A subscription pays for it. */
  isOnPlan: z.boolean(),
  /** False for a hold, an offer, a no-show and imported history. */
  canMove: z.boolean(),
  /** From its statement; null where it has no price. */
  account: z.object({ currency: z.string(), paidMinor: z.int(), balanceMinor: z.int() }).nullable(),
  visit: bookingView.shape.visit,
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
  /** How many of the bookings are checked in, and how many have something left to pay. Null where there are too many. */
  arrived: z.int().nullable(),
  owing: z.int().nullable(),
  /** How many parties are in a class's line. */
  waiting: z.int(),
  /** Why one of its bookings no longer fits the catalog. Null once it is over. */
  misfit: misfits.shape.misfits.element.shape.reason.nullable(),
  /** The references of its bookings. Empty where there are too many. */
  references: z.array(z.string()),
  /** While its person is free. Null in a lane that is no person's, since it stays taken. */
  pause: span.nullable(),
  /** Null unless it is one booking and no class. */
  guest: guest.nullable(),
});
export type Block = z.output<typeof block>;

/** What guests hold of one service, time and person while they fill in the form. They have no names yet. */
const hold = block.pick({
  fromMs: true,
  toMs: true,
  key: true,
  service: true,
  serviceName: true,
  staff: true,
  isClass: true,
  seats: true,
});
export type Hold = z.output<typeof hold>;

/** A lane on one day. Its hours and closures are cut to the day; its blocks keep their whole length. */
const laneDay = z.object({
  date: z.string(),
  open: z.array(span),
  /** `isSession` is a class that was called off, which leaves its neighbours open. */
  closures: z.array(
    span.extend({ id: z.int(), service: z.string().nullable(), reason: z.string().nullable(), isSession: z.boolean() }),
  ),
  blocks: z.array(block),
  /** These two take up nothing: appointments whose guest stayed away, and timetabled classes that nobody has booked. */
  noShows: z.array(block),
  emptyClasses: z.array(block),
  /** They take up their time, but count in no figure. Empty with `asOf`. */
  holds: z.array(hold),
  /** Minutes times places: what is booked, and what the hours hold. */
  bookedMinutes: z.number(),
  offeredMinutes: z.number(),
  /** The part of `bookedMinutes` that lies outside the hours or in a closure. */
  outsideMinutes: z.number(),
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

/**
 * `resource` has a lane for every person and room. `person` shows each booking once: with its person, or else its room,
 * or else its service. `room` leaves out what needs no room or device.
 */
const grouping = z.enum(["service", "resource", "person", "room"]);
export type Grouping = z.output<typeof grouping>;

const calendarView = z.object({
  timezone: z.string(),
  /** The business's zone, or else the one that most services are in. */
  homeTimezone: z.string(),
  /** The date asked for, or today. */
  date: z.string(),
  dates: z.array(z.string()),
  lanes: z.array(lane),
  /** The groupings that say something about this business, the most telling first. */
  groupings: z.array(grouping),
  /** `colour` counts from 0 in the order in which the services were made, and never changes. */
  services: z.array(
    z.object({ slug: z.string(), name: z.string(), colour: z.int(), isClass: z.boolean(), staff: z.array(z.string()) }),
  ),
  /** The drawn visits' parts that are cancelled or lie elsewhere, whose money is on the same bill. Empty with `asOf`. */
  undrawnParts: z.array(guest.pick({ reference: true, visit: true, account: true })),
  readAtMs: z.int(),
  /** False where there are more than 2,000 different appointments, and only the earliest are here. */
  isComplete: z.boolean(),
});
export type CalendarView = z.output<typeof calendarView>;

const calendarQuery = z.object({
  date: field.date.optional(),
  /** A week runs from Monday. */
  view: z.enum(["day", "week"]).default("day"),
  by: grouping.default("service"),
  timezone: field.zone.optional(),
  /** The bookings as they stood at this instant. Hours, closures and alerts are the present ones. */
  asOf: field.instant.optional(),
});
export type CalendarQuery = z.output<typeof calendarQuery>;

const guestsQuery = z.object({
  service: field.line(LIMITS.slug),
  startsAt: field.instant,
  endsAt: field.instant,
  /** Left out for a block that has no person. */
  staff: field.line(LIMITS.slug).optional(),
  /** `roll` adds the no-shows and the line. */
  list: z.enum(["booked", "roll"]).default("booked"),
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
