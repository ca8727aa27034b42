import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { replay } from "../booking/state/evolve.ts";
import type { Span } from "../core/time/days.ts";

/** An event, and the booking just after it. */
export interface Step {
  event: BookingEvent;
  booking: Booking;
}

export type History = Step[];

export function historyOf(events: readonly BookingEvent[]): History {
  const states = replay(events);
  return events.flatMap((event, index) => (states[index] ? { event, booking: states[index] } : []));
}

/** Whether the event overwrote personal details, so that the present ones are not those from before it. */
export const replacesPeople = ({ type }: BookingEvent): boolean =>
  type === "details_edited" || type === "answered" || type === "participant_changed" || type === "participant_removed";

export const replacesName = (event: BookingEvent): boolean =>
  event.type === "details_edited" && (event.data.fields.includes("name") || event.data.isHandover === true);

/** Gives a history that was folded without personal data the people whom the booking has now. */
export const withPeopleOf = (present: Booking, history: History): History =>
  history.map(({ event, booking }) => ({
    event,
    booking: {
      ...booking,
      contact: present.contact,
      utm: present.utm,
      participants: booking.participants?.map((each) => ({
        ...each,
        person: present.participants?.find(({ id }) => id === each.id)?.person ?? null,
      })),
    },
  }));

/** Undefined before it was made. Should a clock have gone back, the trail's order still holds. */
export function stateAt(history: History, atMs: number): Booking | undefined {
  const next = history.findIndex(({ event }) => event.atMs > atMs);
  return history[(next === -1 ? history.length : next) - 1]?.booking;
}

/** A hold whose guest has given no details yet is in nobody's diary. */
export const liesIn = (booking: Booking | undefined, { fromMs, toMs }: Span): booking is Booking =>
  booking !== undefined &&
  booking.stage !== "draft" &&
  booking.place.startsAtMs < toMs &&
  booking.place.endsAtMs > fromMs;

/** The bookings that lay in a span at an instant, as they then stood, by start. */
export const bookingsAt = (histories: readonly History[], span: Span, atMs: number): Booking[] =>
  histories
    .map((history) => stateAt(history, atMs))
    .filter((booking) => liesIn(booking, span))
    .sort(
      (a, b) =>
        a.place.startsAtMs - b.place.startsAtMs ||
        a.createdAtMs - b.createdAtMs ||
        a.reference.localeCompare(b.reference),
    );
