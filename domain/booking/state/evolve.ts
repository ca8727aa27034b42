import { dayOf } from "../../core/time/zones.ts";
import { type Booking, lacksAnswer } from "./booking.ts";
import type { BookingEvent, Created, EventOf, NewService, Undoing } from "./events.ts";
import { evolveMoney, withoutPrice } from "./evolve-money.ts";
import { evolveErased, evolveParticipants } from "./evolve-participants.ts";
import type { Stage } from "./vocabulary.ts";

const FIRST_STAGES: Record<Created["status"], Stage> = { held: "draft", waitlisted: "line", pending: "booked" };

/** How a booking stands once its guest has asked for it. */
const asked = (verifyByMs?: number): Pick<Booking, "status" | "stage" | "expiresAtMs"> =>
  verifyByMs === undefined
    ? { status: "pending", stage: "booked", expiresAtMs: null }
    : { status: "held", stage: "unverified", expiresAtMs: verifyByMs };

function begin({ reference, sequence, atMs, data, personal }: EventOf<"created">): Booking {
  const { needsConfirmation: _, verifyByMs, ...agreed } = data;
  return {
    ...agreed,
    reference,
    stage: FIRST_STAGES[data.status],
    expiresAtMs: data.expiresAtMs ?? null,
    ...(verifyByMs !== undefined && asked(verifyByMs)),
    contact: personal,
    revision: sequence,
    createdAtMs: atMs,
    updatedAtMs: atMs,
    cancelledAtMs: null,
  };
}

function underService({ terms, liftsLimits: _, ...service }: NewService): Partial<Booking> {
  const { price, graceMinutes, credit } = terms;
  const withoutPlan = { isCreditWithdrawn: undefined, isCreditDue: false, creditMinutes: 0 };
  return { ...service, price, graceMinutes, credit, ...(!credit && withoutPlan) };
}

function moved(booking: Booking, { actor, atMs, data }: EventOf<"rescheduled">): Partial<Booking> {
  const { previous, needsConfirmation, newService, ...agreed } = data;
  // A guest who is moved to another day has to arrive again.
  const dayAt = (instantMs: number): number => dayOf(booking.serviceTimezone, instantMs);
  const hasLeft = booking.checkedInAtMs !== undefined && dayAt(data.place.startsAtMs) !== dayAt(previous.startsAtMs);
  const { staffMoves, mayCancelFree } = booking;
  const left = [previous.startsAtMs, ...(newService?.liftsLimits ? [null] : [])];
  return {
    ...(booking.isCheckInWaived && { isCheckInWaived: undefined }),
    ...(booking.isConfirmedLate && { isConfirmedLate: undefined }),
    ...agreed,
    ...(newService && underService(newService)),
    movedAtMs: atMs,
    ...(hasLeft && { checkedInAtMs: undefined }),
    ...(needsConfirmation && { status: "pending", isInvitation: false }),
    ...(actor.type === "staff"
      ? { staffMoves: [...(staffMoves ?? []), ...left.map((startsAtMs) => ({ startsAtMs, atMs }))] }
      : (staffMoves || mayCancelFree) && { staffMoves: undefined, mayCancelFree: undefined }),
  };
}

function reinstated({ staffMoves = [] }: Booking, { atMs, data }: EventOf<"reinstated">): Partial<Booking> {
  const { place, claimId, status, adjustmentsMinor, waiversMinor, isCheckInWaived, liftsLimits } = data;
  const outAndBack = [
    { startsAtMs: place.startsAtMs, atMs },
    { startsAtMs: null, atMs, wasEnded: true },
  ];
  return {
    ...(liftsLimits && { staffMoves: [...staffMoves, ...outAndBack] }),
    place,
    claimId,
    status,
    adjustmentsMinor,
    waiversMinor,
    isCheckInWaived,
    reinstatedAtMs: atMs,
    cancelledAtMs: null,
    feeMinor: undefined,
    isCreditLost: undefined,
    isCreditReturned: undefined,
    isUnanswered: undefined,
    isExcused: undefined,
    isUndone: undefined,
  };
}

/** Null for an event that only adds to the trail. */
function changeOf(booking: Booking, event: Exclude<BookingEvent, { type: "created" }>): Partial<Booking> | null {
  switch (event.type) {
    case "confirmed":
      return { status: "confirmed", ...(event.data.isLate && { isConfirmedLate: true }) };
    case "rejected":
      return { status: "rejected", ...withoutPrice(booking, {}) };
    case "rescheduled":
      return moved(booking, event);
    case "resized":
      return { place: event.data.place, claimId: event.data.claimId };
    case "assigned":
      // Once staff have chosen another person, the guest's choice no longer binds a move.
      return {
        place: event.data.place,
        claimId: event.data.claimId,
        ...(event.actor.type === "staff" && { preferredStaff: null }),
      };
    case "details_edited": {
      const { mode, isHandover, guestNumber } = event.data;
      if (!isHandover) return { contact: event.personal && { ...booking.contact, ...event.personal }, mode };
      return { contact: event.personal, mode, utm: undefined, ...(guestNumber !== undefined && { guestNumber }) };
    }
    case "link_replaced":
      return { linkGeneration: event.data.linkGeneration, tokenHash: event.data.tokenHash };
    case "cancelled":
      return {
        status: "cancelled",
        cancelledAtMs: event.atMs,
        expiresAtMs: null,
        ...withoutPrice(booking, event.data),
      };
    case "submitted": {
      const { needsConfirmation: _, verifyByMs, ...agreed } = event.data;
      return { ...agreed, contact: event.personal, ...asked(verifyByMs) };
    }
    case "offered":
      return { ...event.data, status: "held" };
    case "accepted":
      return asked(event.data.verifyByMs);
    case "verified":
      return asked();
    case "expired":
      return {
        status: "expired",
        expiresAtMs: null,
        ...(event.data.claimId && { claimId: event.data.claimId }),
        ...(lacksAnswer(booking) && { isUnanswered: true, ...withoutPrice(booking, event.data) }),
        ...(event.data.isExcused && { isExcused: true, ...withoutPrice(booking, {}) }),
      };
    case "answered":
      return { contact: booking.contact && { ...booking.contact, ...event.personal } };
    case "repriced":
    case "paid":
    case "payment_voided":
    case "refunded":
    case "adjusted":
    case "credit_withdrawn":
    case "credit_restored":
      return evolveMoney(booking, event);
    case "participant_invited":
    case "participant_changed":
    case "participant_answered":
    case "participant_removed":
      return evolveParticipants(booking, event);
    case "credit_returned":
      return { isCreditReturned: true };
    case "checked_in":
      return { checkedInAtMs: event.atMs };
    case "check_in_undone":
      return { ...event.data, checkedInAtMs: undefined };
    case "reinstated":
      return reinstated(booking, event);
    case "confirmation_undone":
      return { status: "pending", claimId: event.data.claimId };
    case "adjustment_voided":
      return {};
    case "erased":
      return evolveErased(booking, event);
    case "note_added":
    case "messaged":
    case "message_withdrawn":
    case "link_resent":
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

const restored = (booking: Booking, { set, unset = [] }: Undoing): Booking => ({
  ...booking,
  ...Object.fromEntries(unset.map((key) => [key, undefined])),
  ...set,
});

export function evolve(booking: Booking | null, event: BookingEvent): Booking {
  if (event.data.telling || event.data.undo || event.data.isQuiet) {
    // Several events hand their data to the state as it is, and these are no part of that.
    const { telling: _, isQuiet, undo, ...data } = event.data;
    const after = evolve(booking, { ...event, data } as BookingEvent);
    return undo ? restored(after, undo) : after;
  }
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
