// What a job on many bookings must have done to each. It shares no rule with the product.
import type { Seen, Trail } from "./checks.ts";

export const JOB_KINDS = ["call-off", "message", "absence"] as const;
export type JobKind = (typeof JOB_KINDS)[number];

export const EFFECTS = {
  "call-off": { event: "cancelled", action: "cancelled", status: "cancelled", staff: "sick" },
  message: { event: "messaged", action: "messaged", status: "confirmed", staff: "sick" },
  absence: { event: "assigned", action: "reassigned", status: "confirmed", staff: "cover" },
} as const satisfies Record<JobKind, unknown>;

/** `before` is the booking at rest, just before the job. It gains one event and that event's mail, and nothing else. */
export function jobTrailProblems(kind: JobKind, before: Seen, { booking, events }: Trail): string[] {
  const { event, status, staff } = EFFECTS[kind];
  const added = events.filter(({ sequence }) => sequence > before.revision).map(({ type }) => type);
  const expected = [event, "notification_sent"];
  return [
    added.join() !== expected.join() && `gained ${added.join() || "nothing"} instead of ${expected.join()}`,
    booking.status !== status && `is ${booking.status}`,
    booking.staff !== staff && `is with ${booking.staff}`,
  ].flatMap((problem) => (problem ? [`${before.reference}: ${problem}`] : []));
}

export function outcomeProblems(
  kind: JobKind,
  guests: Seen[],
  outcomes: { reference: string; action: string }[],
): string[] {
  const reported = outcomes.map(({ reference, action }) => `${reference} ${action}`).sort();
  const expected = guests.map(({ reference }) => `${reference} ${EFFECTS[kind].action}`).sort();
  return reported.join() === expected.join() ? [] : [`reported ${reported.join()} instead of ${expected.join()}`];
}
