import { dayOf } from "../../core/time/zones.ts";
import type { Booking } from "./booking.ts";
import type { BookingEvent, Created, EventOf } from "./events.ts";
import { evolveErased, evolveParticipants } from "./evolve-participants.ts";
import type { Stage } from "./vocabulary.ts";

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
function changeOf(booking: Booking, event: Exclude<BookingEvent, { type: "created" }>): Partial<Booking> | null {
  switch (event.type) {
    case "confirmed":
      return { status: "confirmed" };
    case "rejected":
      return { status: "rejected" };
    case "rescheduled": {
      const { previous: _, ...moved } = event.data;
      // A guest who is moved to another day has to arrive again.
      const dayAt = (atMs: number): number => dayOf(booking.serviceTimezone, atMs);
      const hasLeft =
        booking.checkedInAtMs !== undefined && dayAt(moved.place.startsAtMs) !== dayAt(booking.place.startsAtMs);
      return { ...moved, movedAtMs: event.atMs, ...(hasLeft && { checkedInAtMs: undefined }) };
    }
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
      return { contact: event.personal && { ...booking.contact, ...event.personal }, mode: event.data.mode };
    case "cancelled":
      return {
        status: "cancelled",
        cancelledAtMs: event.atMs,
        expiresAtMs: null,
        ...(event.data.feeMinor && { feeMinor: event.data.feeMinor }),
        ...(event.data.isCreditLost && { isCreditLost: true }),
      };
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
    case "answered":
      return { contact: booking.contact && { ...booking.contact, ...event.personal } };
    case "repriced":
      return event.data;
    case "paid":
      return { paidMinor: (booking.paidMinor ?? 0) + event.data.amountMinor };
    case "refunded":
      return { paidMinor: (booking.paidMinor ?? 0) - event.data.amountMinor };
    case "participant_invited":
    case "participant_changed":
    case "participant_answered":
    case "participant_removed":
      return evolveParticipants(booking, event);
    case "checked_in":
      return { checkedInAtMs: event.atMs };
    case "erased":
      return evolveErased(booking, event);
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
  const change = changeOf(booking, event);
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
