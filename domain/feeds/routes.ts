import { z } from "zod";
import { withToken } from "../booking/schemas/requests.ts";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";

const feedDetails = z.object({
  /** What the calendar program calls it. */
  name: field.line(LIMITS.name),
  /** A person, room or piece of equipment. Null: every booking. */
  resource: field.slug.nullable().default(null),
});
export type FeedDetails = z.output<typeof feedDetails>;

const feedView = z.object({
  id: z.string(),
  name: z.string(),
  resource: z.string().nullable(),
  resourceName: z.string().nullable(),
  /** The team member who made it; null for the shared admin key. */
  madeBy: z.string().nullable(),
  createdAt: isoInstant,
});
export type FeedView = z.output<typeof feedView>;

export const feedEndpoints = {
  "GET /api/bookings/manage/:reference/calendar.ics": {
    summary: "Download a booking as iCalendar",
    access: "guest",
    query: withToken,
    produces: "text/calendar",
    response: z.string(),
  },
  "GET /api/feeds/bookings.ics": {
    summary: "Read a private calendar feed",
    access: "guest",
    query: withToken,
    produces: "text/calendar",
    response: z.string(),
  },
  "GET /api/admin/feeds": {
    summary: "List your calendar feeds; an admin sees everyone's",
    access: "staff",
    response: z.object({ feeds: z.array(feedView) }),
  },
  "POST /api/admin/feeds": {
    summary: "Make a calendar feed; its address is shown only in this answer",
    access: "staff",
    body: feedDetails,
    status: 201,
    response: z.object({ feed: feedView, url: z.string() }),
  },
  "DELETE /api/admin/feeds/:id": {
    summary: "Revoke one of your calendar feeds; an admin can revoke anyone's",
    access: "staff",
    response: z.object({}),
  },
} as const satisfies EndpointTable;
