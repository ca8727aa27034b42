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

/** Whether reminders are planned afresh after the event. A visit's pass to the next part when one is erased. */
export const plansReminders = (event: BookingEvent, { visit }: Booking): boolean =>
  event.type === "confirmed" || outdatesReminders(event) || (event.type === "erased" && visit !== undefined);

/**
 * All that a booking calls for as it stands, whether their time has passed or not. Of the parts in a visit's `stay` the
 * first has them all, at the times that any of their services asks for.
 */
export function remindersOf(booking: Booking, catalog: Catalog, stay: readonly Booking[] = [booking]): Reminder[] {
  if (booking.status !== "confirmed" || booking.history || stay[0]?.reference !== booking.reference) return [];
  if (stay.some(({ checkedInAtMs }) => checkedInAtMs !== undefined)) return [];
  const before = (minutes: number): number => booking.place.startsAtMs - minutes * MINUTE_MS;
  return [...new Set(stay.flatMap(({ service }) => catalog.services.get(service)?.reminderMinutes ?? []))]
    .sort((a, b) => b - a)
    .map((minutesBefore, index, all) => ({
      minutesBefore,
      notBeforeMs: before(minutesBefore),
      notAfterMs: before(all[index + 1] ?? 0),
    }));
}
