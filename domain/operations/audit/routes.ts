import { z } from "zod";
import { isoInstant } from "../../booking/schemas/answers.ts";
import { NOTICE_TYPES } from "../../booking/state/vocabulary.ts";
import type { EndpointTable } from "../../core/routes/endpoint.ts";
import * as field from "../../core/routes/fields.ts";

const DIFFERENCE_KINDS = [
  "row_missing",
  "row_differs",
  "row_surplus",
  "projection_stalled",
  "claim_missing",
  "claim_leaked",
  "oversold",
] as const;

const difference = z.object({
  invariant: z.enum(["replayable", "never-stranded", "no-leak", "no-oversell"]),
  kind: z.enum(DIFFERENCE_KINDS),
  /** The keeper or home in which it was found, such as `day/3/25002`. */
  object: z.string(),
  reference: z.string().nullable(),
  /** Names the table and columns, or the keeper and instant. It never holds personal data. */
  detail: z.string(),
  /** For `oversold`: up to twenty of the bookings that share the instant. */
  involved: z.array(z.string()).optional(),
  /** `object` for people: the service, person or room, and the date. Absent if the catalog does not know it. */
  owner: z.object({ name: z.string(), date: z.iso.date() }).optional(),
});
export type Difference = z.output<typeof difference>;

export const pageRequest = z.object({ cursor: field.line(2000).optional() });

/** Send `nextCursor` back as `cursor` until it is null. The counts run on from page to page. */
export const pageAnswer = z.object({
  nextCursor: z.string().nullable(),
  progress: z.object({ objectsDone: z.int(), objects: z.int(), bookings: z.int() }),
});
export type WalkProgress = z.output<typeof pageAnswer>["progress"];

const checked = pageAnswer.extend({ ok: z.boolean(), differences: z.array(difference) });

const homeHealth = z.object({
  service: z.string(),
  serviceName: z.string(),
  date: z.iso.date(),
  /** How long the oldest event that is not yet in the read tables has waited. */
  projectionLagMs: z.int(),
  unprojectedEvents: z.int(),
  openIntents: z.int(),
  pendingReleases: z.int(),
  waitingDeliveries: z.int(),
  parkedDeliveries: z.int(),
  /** The first 100 of them. */
  parked: z.array(
    z.object({ reference: z.string(), channel: z.string(), notice: z.enum(NOTICE_TYPES), attempts: z.int() }),
  ),
  /** The chores whose last run failed. */
  failing: z.array(z.string()),
});
export type HomeHealth = z.output<typeof homeHealth>;

export const ledgerEndpoints = {
  "POST /api/admin/ledger/verify": {
    summary: "Compare the events with the read tables and the claims, a page at a time",
    access: "admin",
    body: pageRequest,
    response: checked,
  },
  "POST /api/admin/ledger/rebuild": {
    summary: "Write the read tables again from the events, a page at a time",
    access: "admin",
    body: pageRequest,
    response: checked,
  },
  "GET /api/admin/ledger/health": {
    summary: "Show the days that are in trouble, and those booked last",
    access: "admin",
    response: z.object({
      at: isoInstant,
      isDatabaseUp: z.boolean(),
      homes: z.array(homeHealth),
      /** Days that did not answer, or were too many to ask at once. */
      unchecked: z.int(),
    }),
  },
  "POST /api/admin/bookings/:reference/retry-deliveries": {
    summary: "Try a booking's parked deliveries again",
    access: "staff",
    body: z.object({}),
    response: z.object({ retried: z.int() }),
  },
} as const satisfies EndpointTable;
