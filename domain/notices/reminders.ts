import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { MINUTE_MS } from "../core/time/days.ts";

export interface Reminder {
  minutesBefore: number;
  notBeforeMs: number;
  /** The next reminder's time, or the start. */
  notAfterMs: number;
}

/** After these, a booking's reminders would say or go to the wrong thing. */
const OUTDATING = new Set<BookingEvent["type"]>([
  "rescheduled",
  "assigned",
  "resized",
  "details_edited",
  "cancelled",
  "rejected",
  "repriced",
  "checked_in",
  "expired",
]);

export const outdatesReminders = (event: BookingEvent): boolean => OUTDATING.has(event.type);

/** The reminders to set after an event: only those still ahead, which is also why none is set twice. */
export function remindersAfter(event: BookingEvent, booking: Booking, reminderMinutes: readonly number[]): Reminder[] {
  if (booking.status !== "confirmed" || booking.checkedInAtMs !== undefined) return [];
  if (!(event.type === "confirmed" || outdatesReminders(event))) return [];
  const before = (minutes: number): number => booking.place.startsAtMs - minutes * MINUTE_MS;
  return reminderMinutes
    .toSorted((a, b) => b - a)
    .map((minutesBefore, index, all) => ({
      minutesBefore,
      notBeforeMs: before(minutesBefore),
      notAfterMs: before(all[index + 1] ?? 0),
    }))
    .filter(({ notBeforeMs }) => notBeforeMs > event.atMs);
}
