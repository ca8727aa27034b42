import { type Booking, isAhead } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { NoticeType } from "../booking/state/vocabulary.ts";
import { viewHostsWhere } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { Locale } from "../core/locale.ts";
import { locationOf } from "./links.ts";

export type CalendarNotice = Extract<NoticeType, `calendar_${string}`>;

/** For staff: the address, the meeting link, or both where a participant joins a visit in person. */
export function staffLocationOf(catalog: Catalog, booking: Booking): string {
  const { where, meetingUrl } = viewHostsWhere(catalog, booking, staffLocaleOf(catalog));
  const address = where?.kind === "address" ? locationOf({ where, meetingUrl }) : null;
  return [address, meetingUrl].filter(Boolean).join(" · ");
}

/** The language of notices to staff, once that was saved. Until then their calendars have the words as written. */
export const staffLocaleOf = ({ settings: { mail } }: Catalog): Locale | undefined =>
  mail.version > 0 ? mail.staffLocale : undefined;

/** Holds, waiters, offers, unverified bookings and imported past visits stay out of the calendar. */
export function calendarNoticeOf(event: BookingEvent, booking: Booking, isRelocated = false): CalendarNotice | null {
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
    case "repriced":
      return event.data.place ? "calendar_update" : null;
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
      return isRelocated && isAhead(booking, event.atMs) ? "calendar_update" : null;
  }
}
