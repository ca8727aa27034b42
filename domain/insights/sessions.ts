import type { Catalog } from "../catalog/catalog.ts";
import type { Span } from "../core/time/days.ts";
import { shareOf } from "../schedule/claims.ts";
import { hasPresent } from "../schedule/generations.ts";
import { commonPause, type Paused, pauseOf } from "../schedule/pause.ts";
import { appointmentOf, type Place } from "../schedule/placement.ts";

/** All of a service's bookings that have the same place. */
export interface Taken {
  serviceId: number;
  place: Place;
  bookings: number;
}

/** A class, or equal appointments at one time. */
export interface Session extends Paused {
  serviceId: number;
  withBuffers: Span;
  /** Its person and its rooms, as far as they still exist. */
  staff: string | null;
  rooms: string[];
  /** How much it takes of each of them: a class counts once. */
  count: number;
  bookings: number;
  seats: number;
}

export function sessionsOf(catalog: Catalog, taken: readonly Taken[]): Session[] {
  const sessions = new Map<string | number, Session>();
  for (const [index, { serviceId, place, bookings }] of taken.entries()) {
    const { fromMs, toMs, session: name } = shareOf(serviceId, place);
    const exists = (slug: string): boolean => catalog.resources.has(slug) && hasPresent(catalog, place, slug);
    const session = sessions.get(name ?? index) ?? {
      ...appointmentOf(place),
      pause: pauseOf(place),
      serviceId,
      withBuffers: { fromMs, toMs },
      staff: place.staff !== null && exists(place.staff) ? place.staff : null,
      rooms: place.resources.filter(exists),
      count: place.isClass ? 1 : bookings,
      bookings: 0,
      seats: 0,
    };
    session.pause = commonPause(session.pause, pauseOf(place));
    session.bookings += bookings;
    session.seats += bookings * place.attendees;
    sessions.set(name ?? index, session);
  }
  return [...sessions.values()];
}
