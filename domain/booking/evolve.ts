import { type Claim, claimsOf } from "../schedule/claims.ts";
import type { BookingEvent, Contact, Created, EventOf } from "./events.ts";
import { homeOf } from "./reference.ts";
import { isOccupying, type Stage, type Status } from "./vocabulary.ts";

export interface Booking extends Omit<Created, "needsConfirmation" | "status" | "expiresAtMs"> {
  reference: string;
  status: Status;
  stage: Stage;
  /** When its hold or offer lapses. */
  expiresAtMs: number | null;
  /** Null once erased. */
  contact: Contact | null;
  /** The sequence of its latest event. */
  revision: number;
  createdAtMs: number;
  updatedAtMs: number;
  cancelledAtMs: number | null;
}

const FIRST_STAGES: Record<Created["status"], Stage> = { held: "draft", waitlisted: "line", pending: "booked" };

function begin({ reference, sequence, atMs, data, personal }: EventOf<"created">): Booking {
  const { needsConfirmation: _, ...agreed } = data;
  return {
    ...agreed,
    reference,
    stage: FIRST_STAGES[data.status],
    expiresAtMs: data.expiresAtMs ?? null,
    contact: personal,
    revision: sequence,
    createdAtMs: atMs,
    updatedAtMs: atMs,
    cancelledAtMs: null,
  };
}

/** Null for an event that only adds to the trail. */
function changeOf(event: Exclude<BookingEvent, { type: "created" }>): Partial<Booking> | null {
  switch (event.type) {
    case "confirmed":
      return { status: "confirmed" };
    case "rejected":
      return { status: "rejected" };
    case "rescheduled":
    case "resized":
      return { place: event.data.place, claimId: event.data.claimId };
    case "assigned":
      // Once staff have chosen another person, the guest's choice no longer binds a move.
      return {
        place: event.data.place,
        claimId: event.data.claimId,
        ...(event.actor.type === "staff" && { preferredStaff: null }),
      };
    case "details_edited":
      return { contact: event.personal, mode: event.data.mode };
    case "cancelled":
      return { status: "cancelled", cancelledAtMs: event.atMs, expiresAtMs: null };
    case "submitted": {
      const { needsConfirmation: _, ...agreed } = event.data;
      return { ...agreed, contact: event.personal, status: "pending", stage: "booked", expiresAtMs: null };
    }
    case "offered":
      return { ...event.data, status: "held" };
    case "accepted":
      return { status: "pending", stage: "booked", expiresAtMs: null };
    case "expired":
      return { status: "expired", expiresAtMs: null };
    case "erased":
      return { contact: null };
    case "note_added":
    case "availability_checked":
    case "notification_sent":
    case "notification_failed":
    case "calendar_synced":
    case "calendar_failed":
    case "webhook_sent":
    case "webhook_failed":
      return null;
  }
}

export function evolve(booking: Booking | null, event: BookingEvent): Booking {
  if (event.type === "created") return begin(event);
  if (booking === null) throw new Error(`the trail of ${event.reference} starts with ${event.type}`);
  const change = changeOf(event);
  if (change === null) return { ...booking, revision: event.sequence };
  return { ...booking, ...change, revision: event.sequence, updatedAtMs: event.atMs };
}

export const fold = (events: readonly BookingEvent[], from: Booking | null = null): Booking | null =>
  events.reduce<Booking | null>(evolve, from);

/** The booking just after each event. */
export function replay(events: readonly BookingEvent[]): Booking[] {
  const states: Booking[] = [];
  for (const event of events) states.push(evolve(states.at(-1) ?? null, event));
  return states;
}

/** What keepers must hold for this booking, under its `claimId`. It follows from the events alone. */
export function claimsHeldBy(booking: Booking): Claim[] {
  if (!isOccupying(booking.status)) return [];
  return claimsOf({ id: homeOf(booking.reference).serviceId, timezone: booking.serviceTimezone }, booking.place);
}
