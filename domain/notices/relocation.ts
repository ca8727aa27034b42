// Whether an event gives its booking another link or place, which only the catalog can say.
import { type Booking, isAhead } from "../booking/state/booking.ts";
import type { BookingEvent, Participant } from "../booking/state/events.ts";
import { viewParticipantWhere, viewWhere, type Whereabouts } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { locationOf } from "../outside-calendars/links.ts";
import type { Circumstances } from "./audiences.ts";

export function isRelocated(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
  view: (catalog: Catalog, booking: Booking) => Whereabouts = viewWhere,
): boolean {
  if (!before || booking.stage !== "booked" || !isAhead(booking, event.atMs)) return false;
  // The link that comes with a confirmation, or goes with a move that needs one again, is no other place.
  return locationOf(view(catalog, booking)) !== locationOf(view(catalog, { ...before, status: booking.status }));
}

export const isRelocatedFor = (
  participant: Participant,
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
): boolean =>
  isRelocated(event, booking, before, catalog, (_, each) => viewParticipantWhere(catalog, each, participant));

/** For the events that may say nothing else worth telling: another person, address or manage link. */
export function relocationsOf(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
): Circumstances["relocates"] {
  if (event.type !== "assigned" && event.type !== "link_replaced" && event.type !== "details_edited") return undefined;
  return {
    guest: isRelocated(event, booking, before, catalog),
    participants: booking.participants?.some((each) => isRelocatedFor(each, event, booking, before, catalog)),
  };
}
