import type { Catalog } from "../../catalog/catalog.ts";
import type { Actor, Stamp } from "../../core/events.ts";
import { isoOf } from "../../core/time/days.ts";
import type { Place } from "../../schedule/placement.ts";
import type { BookingView, EventView, NotificationView } from "../schemas/answers.ts";
import type { Price } from "../state/agreed.ts";
import type { BookingEvent, DeliveryShapes, EventOf, Unverified } from "../state/events.ts";
import { replay } from "../state/evolve.ts";
import { isHandover } from "../state/same-guest.ts";
import { isSilent, isUnheardUndo } from "../state/telling.ts";
import type { EventType } from "../state/vocabulary.ts";
import { viewBooking } from "./booking.ts";

const placeData = ({ startsAtMs, endsAtMs, attendees, staff }: Place): EventView["data"] => ({
  startsAt: isoOf(startsAtMs),
  endsAt: isoOf(endsAtMs),
  attendees,
  staff,
});

const verifyData = ({ verifyByMs }: Unverified): EventView["data"] =>
  verifyByMs === undefined ? {} : { verifyBy: isoOf(verifyByMs) };

const totalData = (price: Price | undefined): EventView["data"] =>
  price ? { amountMinor: price.totalMinor, currency: price.currency } : {};

const moneyData = ({ amountMinor, currency, method, tipMinor }: EventOf<"paid">["data"]): EventView["data"] => ({
  amountMinor,
  currency,
  method,
  ...(tipMinor && { tipMinor }),
});

function dataOf(event: BookingEvent): EventView["data"] {
  switch (event.type) {
    case "created":
      return {
        ...placeData(event.data.place),
        status: event.data.status,
        source: event.data.source,
        ...verifyData(event.data),
      };
    case "submitted":
      return { ...placeData(event.data.place), ...verifyData(event.data) };
    case "accepted":
      return verifyData(event.data);
    case "offered":
      return {
        ...placeData(event.data.place),
        expiresAt: isoOf(event.data.expiresAtMs),
        ...totalData(event.data.price),
      };
    case "confirmed":
    case "answered":
    case "checked_in":
    case "check_in_undone":
    case "confirmation_undone":
    case "message_withdrawn":
    case "verified":
    case "link_replaced":
    case "link_resent":
      return {};
    case "expired":
      return { amountMinor: event.data.feeMinor, isExcused: event.data.isExcused };
    case "adjusted":
      return {
        amountMinor: event.data.amountMinor,
        currency: event.data.currency,
        reason: event.personal?.reason ?? null,
      };
    case "credit_withdrawn":
    case "credit_restored":
      return { amountMinor: event.data.price?.totalMinor, currency: event.data.price?.currency };
    case "rescheduled": {
      const { place, previous, newService } = event.data;
      return {
        ...placeData(place),
        ...(newService && { service: newService.service, previousService: previous.service }),
        ...totalData(event.data.price),
        ...(previous.staff !== undefined && { previousStaff: previous.staff }),
        previousStartsAt: isoOf(previous.startsAtMs),
        previousEndsAt: isoOf(previous.endsAtMs),
      };
    }
    case "repriced":
      return { ...(event.data.place && placeData(event.data.place)), ...totalData(event.data.price) };
    case "paid":
    case "refunded":
      return { ...moneyData(event.data), text: event.personal?.text ?? null };
    case "payment_voided":
      return moneyData(event.data);
    case "adjustment_voided":
      return { amountMinor: event.data.amountMinor, currency: event.data.currency };
    case "reinstated":
      return { ...placeData(event.data.place), status: event.data.status };
    case "participant_invited":
    case "participant_changed":
    case "participant_removed":
      return { participantId: event.data.participantId };
    case "participant_answered":
      return { participantId: event.data.participantId, participantStatus: event.data.status };
    case "cancelled":
      return {
        reason: event.personal?.reason ?? null,
        amountMinor: event.data.feeMinor,
        ...(event.data.isCalledOff && { isCalledOff: true }),
      };
    case "rejected":
    case "credit_returned":
      return { reason: event.personal?.reason ?? null };
    case "assigned":
      return { ...placeData(event.data.place), previousStaff: event.data.previous.staff };
    case "resized":
      return { ...placeData(event.data.place), previousAttendees: event.data.previous.attendees };
    case "details_edited":
      return { fields: event.data.fields };
    case "note_added":
    case "messaged":
      return { text: event.personal?.text ?? null };
    case "availability_checked":
      return { capacity: event.data.capacity, catalogVersion: event.data.catalogVersion };
    case "erased":
      return event.data;
    case "notification_sent":
    case "notification_failed":
    case "calendar_synced":
    case "calendar_failed":
    case "webhook_sent":
    case "webhook_failed":
      return { notice: event.data.notice, provider: event.data.provider, attempt: event.data.attempt };
  }
}

type Envelope<Type> = Pick<EventView, "sequence" | "at" | "actor"> & { type: Type };

/** What the views of a booking's and a subscription's events have in common. */
export function viewEnvelope<Type>({
  sequence,
  type,
  atMs,
  actor,
}: Stamp & { type: Type; actor: Actor }): Envelope<Type> {
  return { sequence, type, at: isoOf(atMs), actor: { type: actor.type, name: actor.name ?? null } };
}

export const viewEvent = (event: BookingEvent): EventView => ({
  ...viewEnvelope(event),
  data: {
    ...dataOf(event),
    ...(event.data.undo && { undoes: event.data.undo.to }),
    ...(isSilent(event) && { isSilent: true }),
  },
});

const IS_SHOWN_TO_GUESTS: Record<EventType, boolean> = {
  created: true,
  availability_checked: false,
  confirmed: true,
  rejected: true,
  rescheduled: true,
  cancelled: true,
  submitted: true,
  offered: true,
  accepted: true,
  verified: true,
  expired: true,
  assigned: false,
  resized: true,
  details_edited: true,
  note_added: false,
  answered: true,
  repriced: true,
  paid: true,
  refunded: true,
  adjusted: true,
  credit_withdrawn: true,
  credit_restored: true,
  credit_returned: true,
  link_replaced: true,
  link_resent: false,
  participant_invited: true,
  participant_changed: true,
  participant_answered: true,
  participant_removed: true,
  checked_in: true,
  check_in_undone: true,
  reinstated: true,
  confirmation_undone: true,
  payment_voided: true,
  adjustment_voided: true,
  messaged: false,
  message_withdrawn: false,
  erased: true,
  notification_sent: false,
  notification_failed: false,
  calendar_synced: false,
  calendar_failed: false,
  webhook_sent: false,
  webhook_failed: false,
};

/** A slip that was undone before the guest heard of it is none of their history, unless it is all there is. */
function withoutSlips(events: readonly BookingEvent[]): BookingEvent[] {
  const undos = events.filter((event) => isUnheardUndo(event) && event.data.undo?.from !== 1);
  const isPartOf = ({ sequence }: BookingEvent, { sequence: own, data: { undo } }: BookingEvent): boolean =>
    sequence === own || (undo !== undefined && undo.from <= sequence && sequence <= undo.to);
  return events.filter((event) => !undos.some((each) => isPartOf(event, each)));
}

export function viewGuestHistory(events: readonly BookingEvent[]): EventView[] {
  const handover = events.findLast(isHandover)?.sequence ?? 0;
  return (
    withoutSlips(events)
      .filter((event) => IS_SHOWN_TO_GUESTS[event.type] && !("before" in event.data))
      // What was said to an earlier guest of this booking is not for the present one.
      .map((event) =>
        viewEvent(event.sequence < handover && "personal" in event ? { ...event, personal: null } : event),
      )
      // A staff member's name and their note on a payment are for staff.
      .map(({ actor, data: { text: _, isSilent: __, ...data }, ...event }) => ({
        ...event,
        actor: { ...actor, name: null },
        data,
      }))
  );
}

const isAttempt = (event: { data: object }): event is DeliveryShapes[keyof DeliveryShapes] => "notice" in event.data;

/** Null for an event that records no attempt to deliver. */
export function viewAttempt(event: Stamp & { data: object; personal?: object | null }): NotificationView | null {
  if (!isAttempt(event)) return null;
  const { data, personal } = event;
  return {
    sequence: event.sequence,
    type: data.notice,
    provider: data.provider,
    about: data.about,
    audience: data.audience,
    recipient: personal?.recipient ?? null,
    status: "isParked" in data ? (data.isParked ? "parked" : "failed") : "sent",
    attempt: data.attempt,
    at: isoOf(event.atMs),
    subject: personal?.subject ?? null,
    text: personal?.text ?? null,
    error: personal?.error ?? null,
  };
}

/** A whole trail as staff see it. */
export function viewTrail(
  catalog: Catalog,
  trail: readonly BookingEvent[],
): { events: EventView[]; states: BookingView[]; notifications: NotificationView[] } {
  return {
    events: trail.map(viewEvent),
    states: replay(trail).map((state) => viewBooking(catalog, state)),
    notifications: trail.flatMap((event) => viewAttempt(event) ?? []),
  };
}
