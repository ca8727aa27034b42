import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { MINUTE_MS } from "../core/time/days.ts";

export interface Reminder {
  minutesBefore: number;
  notBeforeMs: number;
  /** The next reminder's time, or the start. */
  notAfterMs: number;
}

/** After these, a reminder that is planned, or waits to be tried again, would be wrong. */
const OUTDATING = new Set<BookingEvent["type"]>([
  "rescheduled",
  "assigned",
  "resized",
  "details_edited",
  "link_replaced",
  "cancelled",
  "rejected",
  "repriced",
  "checked_in",
  "expired",
  "check_in_undone",
  "reinstated",
  "confirmation_undone",
]);

export const outdatesReminders = (event: BookingEvent): boolean => OUTDATING.has(event.type);

/** Whether reminders are planned afresh after the event. */
export const plansReminders = (event: BookingEvent): boolean => event.type === "confirmed" || outdatesReminders(event);

/** All that a booking calls for as it stands, whether their time has passed or not. */
export function remindersOf(booking: Booking, catalog: Catalog): Reminder[] {
  if (booking.status !== "confirmed" || booking.checkedInAtMs !== undefined || booking.history) return [];
  const before = (minutes: number): number => booking.place.startsAtMs - minutes * MINUTE_MS;
  return (catalog.services.get(booking.service)?.reminderMinutes ?? [])
    .toSorted((a, b) => b - a)
    .map((minutesBefore, index, all) => ({
      minutesBefore,
      notBeforeMs: before(minutesBefore),
      notAfterMs: before(all[index + 1] ?? 0),
    }));
}
