import { z } from "zod";
import { bookingView, eventView } from "../booking/schemas/answers.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { DAY_MS } from "../core/time/days.ts";
import { REPLAY_LIMITS } from "./limits.ts";

/** As much of a booking as it takes to say what changed. */
export const standingView = bookingView.pick({
  name: true,
  service: true,
  serviceName: true,
  status: true,
  stage: true,
  startsAt: true,
  endsAt: true,
  attendees: true,
  staff: true,
  staffName: true,
  resources: true,
  resourceNames: true,
  isNoShow: true,
  visit: true,
});
export type StandingView = z.output<typeof standingView>;

const changeView = z.object({
  reference: z.string(),
  at: isoInstant,
  actor: eventView.shape.actor,
  /** Its events in order, without the automatic steps. */
  types: z.array(eventView.shape.type),
  /** It took back an action of staff's. */
  isUndo: z.boolean(),
  /** Null where the change brought the booking into the diary. */
  before: standingView.nullable(),
  after: standingView,
  /** What was paid, refunded or adjusted, or was taken back of that. */
  money: z.object({ amountMinor: z.int(), currency: z.string() }).nullable(),
});
export type ChangeView = z.output<typeof changeView>;

const stayView = z.object({
  came: changeView,
  /** Null while the booking has the slot still. */
  left: changeView.nullable(),
  present: standingView,
});
export type StayView = z.output<typeof stayView>;

const newsView = changeView.extend({
  /** The caller made it. Any other is unseen if it is later than `seenUpTo`. */
  isOwn: z.boolean(),
});
export type NewsView = z.output<typeof newsView>;

const slug = field.line(LIMITS.slug).optional();
const day = z.object({ date: field.date, timezone: field.zone });

/** False where one of the limits in the summary was reached. */
const isComplete = z.boolean();

export const dayReplayEndpoints = {
  "GET /api/admin/day": {
    summary: "List the bookings that lay on a day at an instant, as they then stood, by start; 2,000 at most",
    access: "staff",
    query: day.extend({ service: slug, asOf: field.instant.optional() }),
    response: z.object({ bookings: z.array(bookingView), isComplete }),
  },
  "GET /api/admin/day/changes": {
    summary: "List what changed on a day, who changed it and when, oldest first; the latest 1,000 at most",
    access: "staff",
    query: day,
    response: z.object({ changes: z.array(changeView), isComplete }),
  },
  "GET /api/admin/day/slot": {
    summary: "List who has had a time of a person, room or service, and where they went; the latest 200 at most",
    access: "staff",
    query: z
      .object({ at: field.instant, until: field.instant.optional(), staff: slug, resource: slug, service: slug })
      .refine(({ at, until }) => until === undefined || !(until <= at), field.because("ends_first", {}, ["until"]))
      .refine(
        ({ at, until = at }) => !(until - at > REPLAY_LIMITS.slotDays * DAY_MS),
        field.because("range_too_long", { limit: REPLAY_LIMITS.slotDays }, ["until"]),
      ),
    response: z.object({ stays: z.array(stayView), isComplete }),
  },
  "GET /api/admin/day/news": {
    summary: "List the changes to bookings on any day, newest first. A page may be short or empty before the last",
    access: "staff",
    query: z.object({
      limit: field.wholeParameter(1, REPLAY_LIMITS.newsPage).default(30),
      cursor: field.line(REPLAY_LIMITS.cursor).optional(),
      /** Lists the caller's own changes too. */
      includeOwn: field.flagParameter.default(false),
    }),
    response: z.object({ changes: z.array(newsView), nextCursor: z.string().nullable(), seenUpTo: isoInstant }),
  },
  "GET /api/admin/day/news/unseen": {
    summary: "Count the changes that others have made since you last looked, up to 100",
    access: "staff",
    response: z.object({ count: z.int() }),
  },
  "POST /api/admin/day/news/seen": {
    summary: "Note that you have seen the changes up to an instant. The mark never goes back, nor past the present",
    access: "staff",
    body: z.object({ upTo: field.instant }),
    response: z.object({ seenUpTo: isoInstant }),
  },
} as const satisfies EndpointTable;
