// Which events are told to whom. `booking` is the state just after the event.

import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { NoticeType } from "../booking/state/vocabulary.ts";
import { STAFF_NOTICES, type StaffNotice } from "../catalog/settings.ts";

export type MailNotice = Extract<NoticeType, `booking_${string}`>;
export type ParticipantNotice = Extract<NoticeType, `participant_${string}`>;
export type ParticipantNews = "invited" | "moved" | "ended" | "removed";
export type CalendarNotice = Extract<NoticeType, `calendar_${string}`>;

/** Whether the event is part of making the booking. */
const isOpening = ({ type, actor }: BookingEvent): boolean =>
  type === "created" || (type === "confirmed" && actor.type === "system");

/** Whether the message about another date of its series tells of this one too. */
const isToldElsewhere = (event: BookingEvent, { series }: Booking): boolean =>
  series !== undefined &&
  (isOpening(event) ? series.index > 0 : "isQuiet" in event.data && event.data.isQuiet === true);

/** The starts that one message tells of, in order; undefined where it is about one date. */
export function datesToldOf(event: BookingEvent, { series, place }: Booking): number[] | undefined {
  if (!series) return undefined;
  const others = "withStartsAtMs" in event.data ? (event.data.withStartsAtMs ?? []) : [];
  const starts = isOpening(event) ? (series.startsAtMs ?? []) : [place.startsAtMs, ...others];
  return starts.length > 1 ? starts.toSorted((a, b) => a - b) : undefined;
}

/** A booking that is confirmed at once gets one message, not two; one that is imported gets none. */
export function mailNoticeOf(event: BookingEvent, booking: Booking): MailNotice | null {
  if (isToldElsewhere(event, booking)) return null;
  switch (event.type) {
    case "created":
      if (event.data.isInvitation) return "booking_invited";
      if (event.data.status === "waitlisted") return "booking_waitlisted";
      return event.data.needsConfirmation && booking.source !== "import" ? "booking_created" : null;
    case "submitted":
    case "accepted":
      return event.data.needsConfirmation ? "booking_created" : null;
    case "offered":
      return "booking_offered";
    case "confirmed":
      return booking.source === "import" && event.actor.type === "system" ? null : "booking_confirmed";
    case "rescheduled":
      return "booking_rescheduled";
    case "cancelled":
      return "booking_cancelled";
    case "rejected":
      return "booking_rejected";
    default:
      return null;
  }
}

/** Staff hear of what guests and the system did, not of their own work. */
export function staffNoticeOf(event: BookingEvent, booking: Booking): StaffNotice | null {
  if (event.actor.type === "staff") return null;
  const notice = mailNoticeOf(event, booking);
  // To staff, an invitation that the guest declines is a cancellation.
  if (notice === "booking_rejected" && event.actor.type === "guest") return "booking_cancelled";
  return STAFF_NOTICES.find((each) => each === notice) ?? null;
}

/** Holds, waiters and offers stay out of the calendar. */
export function calendarNoticeOf(event: BookingEvent, booking: Booking): CalendarNotice | null {
  if (booking.stage !== "booked") return null;
  switch (event.type) {
    case "created":
    case "submitted":
    case "accepted":
      return "calendar_create";
    case "confirmed":
      return event.actor.type === "system" ? null : "calendar_update";
    case "rescheduled":
    case "assigned":
      return "calendar_update";
    case "cancelled":
    case "rejected":
    case "expired":
      return "calendar_cancel";
    default:
      return null;
  }
}
