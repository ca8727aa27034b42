import { z } from "zod";
import { bookingView } from "../booking/schemas/answers.ts";
import { telling } from "../booking/schemas/requests.ts";
import { blackoutView } from "../catalog/schemas.ts";
import { LIMITS } from "../core/limits.ts";
import type { EndpointTable } from "../core/routes/endpoint.ts";
import * as field from "../core/routes/fields.ts";
import { DAY_MS } from "../core/time/days.ts";
import { DISRUPTION_LIMITS } from "./limits.ts";

/** `restored` and `not_restored` follow an undo. */
const action = z.enum([
  "pending",
  "cancelled",
  "messaged",
  "unreachable",
  "reassigned",
  "unresolved",
  "failed",
  "restored",
  "not_restored",
]);
export type Action = z.output<typeof action>;

const person = z.object({ slug: z.string(), name: z.string() });

const outcome = z.object({
  reference: z.string(),
  action,
  /** Why it is unresolved, unreachable, failed or not restored: a reason's key, and the same in words. */
  reason: z.string().nullable(),
  detail: z.string().nullable(),
  /** Who covers it. */
  cover: person.nullable(),
  /** In a dry run, everyone who could. */
  colleagues: z.array(person),
  /** The same for the guests of one class, and null for an appointment. */
  session: z.string().nullable(),
  /** Its guest asked for the absent person by name. */
  isRequested: z.boolean(),
  /** As it is now. */
  booking: bookingView,
});
export type Outcome = z.output<typeof outcome>;

const jobAnswer = z.object({
  /** Null for a dry run. Until `isComplete` it goes on by itself. */
  job: z.object({ id: z.string(), isComplete: z.boolean(), isUndone: z.boolean() }).nullable(),
  /** By start. */
  outcomes: z.array(outcome),
});
export type JobAnswer = z.output<typeof jobAnswer>;

const session = { service: field.slug, startsAt: field.instant };

const timeAway = {
  resource: field.slug,
  startsAt: field.instant,
  endsAt: field.instant,
  /** For the diary; no guest reads it. No erasure reaches it, so it must name no guest. */
  reason: field.line(LIMITS.reason).optional(),
};

function lasting<Shape extends z.ZodType<{ startsAt: number; endsAt: number }>>(limit: number, shape: Shape): Shape {
  return shape
    .refine(({ startsAt, endsAt }) => !(endsAt <= startsAt), field.because("ends_first", {}, ["endsAt"]))
    .refine(
      // An hour to spare, for the day on which clocks go back.
      ({ startsAt, endsAt }) => !(endsAt - startsAt > limit * DAY_MS + DAY_MS / 24),
      field.because("range_too_long", { limit }, ["endsAt"]),
    );
}

/** That person covers the booking and its class, or nobody does. Without `staff` it is left as it is. */
const choice = z.object({ reference: field.line(LIMITS.slug), staff: field.slug.optional() });
export type Choice = z.output<typeof choice>;

export const disruptionEndpoints = {
  "POST /api/admin/sessions/cancel": {
    summary: "Call off a session: close its start, and cancel its bookings, holds and waitlist",
    access: "staff",
    body: z.object({ ...session, reason: field.paragraphs(LIMITS.reason).optional(), ...telling }),
    response: jobAnswer,
  },
  "POST /api/admin/sessions/message": {
    summary: "Write to everyone who is booked for a session",
    access: "staff",
    body: z.object({ ...session, text: field.paragraphs(LIMITS.note), mailDelaySeconds: telling.mailDelaySeconds }),
    response: jobAnswer,
  },
  "POST /api/admin/absences": {
    summary: "Close a person's or room's time, and give each booking in it to a colleague who is free at the same hour",
    access: "staff",
    body: lasting(
      DISRUPTION_LIMITS.absenceDays,
      z.object({
        ...timeAway,
        dryRun: z.boolean().default(false),
        choices: z.array(choice).max(DISRUPTION_LIMITS.choices).default([]),
        ...telling,
      }),
    ),
    response: jobAnswer,
  },
  "GET /api/admin/jobs/:id": {
    summary: "See how far a job on many bookings has come",
    access: "staff",
    response: jobAnswer,
  },
  "POST /api/admin/jobs/:id/undo": {
    summary: "Lift a job's closure, and take back what it did to each booking",
    access: "staff",
    response: jobAnswer,
  },
  "POST /api/admin/time-off": {
    summary: "Close some of one person's or room's time, and leave its bookings as they are",
    access: "staff",
    body: lasting(DISRUPTION_LIMITS.timeOffDays, z.object(timeAway)),
    status: 201,
    response: z.object({ blackout: blackoutView }),
  },
  "GET /api/admin/time-off/:id": {
    summary: "Read a closure of any kind",
    access: "staff",
    response: z.object({
      blackout: blackoutView,
      /** Of its person, room or service. */
      name: z.string().nullable(),
      /** Whether it is time off or a called-off session, which any staff member may lift. */
      isForStaff: z.boolean(),
    }),
  },
  "DELETE /api/admin/time-off/:id": {
    summary: "Lift time off, or open a called-off session again",
    access: "staff",
    response: z.object({}),
  },
} as const satisfies EndpointTable;
