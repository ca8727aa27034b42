import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { NoticeType } from "../booking/state/vocabulary.ts";

export type CalendarNotice = Extract<NoticeType, `calendar_${string}`>;

/** Holds, waiters, offers, unverified bookings and imported past visits stay out of the calendar. */
export function calendarNoticeOf(event: BookingEvent, booking: Booking): CalendarNotice | null {
  if (event.type === "confirmation_undone" && booking.stage === "unverified") return "calendar_cancel";
  if (booking.stage !== "booked" || booking.history) return null;
  switch (event.type) {
    case "created":
    case "submitted":
    case "accepted":
    case "verified":
      return "calendar_create";
    case "confirmed":
      return event.actor.type === "system" ? null : "calendar_update";
    case "rescheduled":
    case "assigned":
    case "confirmation_undone":
    // A calendar keeps the id of an entry that was removed, so it is changed back and not made anew.
    case "reinstated":
      return "calendar_update";
    case "cancelled":
    case "rejected":
    case "expired":
      return "calendar_cancel";
    default:
      return null;
  }
}
