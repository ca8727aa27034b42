import { type Booking, isAhead } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { icsOf, icsTypeOf } from "../outside-calendars/ics.ts";
import { datesToldOf } from "./audiences.ts";
import { guestEntriesOf } from "./calendar-entries.ts";
import { plainName } from "./guest-words.ts";
import type { Visit } from "./visit.ts";

export interface Attachment {
  filename: string;
  contentType: string;
  text: string;
}

/**
 * The calendar entries that go with a guest's message, each in its own file, since an invitation holds one. Holds,
 * waiters, offers and the link to a past date have none.
 */
export function invitationsOf(
  event: BookingEvent,
  booking: Booking,
  catalog: Catalog,
  { senderAddress, baseUrl }: { senderAddress: string; baseUrl: string },
  visit?: Visit,
): Attachment[] {
  if (booking.stage !== "booked") return [];
  // An entry for only one of several dates would pass for all of them.
  if (isLive(booking.status) && datesToldOf(event, booking)) return [];
  if (isLive(booking.status) && "changes" in event.data && !isAhead(booking, event.atMs)) return [];
  const contact = booking.contact && { ...booking.contact, name: plainName(booking.contact.name) ?? "" };
  // Not the reply address, which can change: calendars ignore an update from another organizer.
  const organizer = { name: catalog.settings.branding.name ?? "", email: senderAddress };
  return guestEntriesOf(booking, visit, { catalog, baseUrl, stampMs: event.atMs }).map((entry, index) => {
    const method = entry.status === "CANCELLED" ? "CANCEL" : "REQUEST";
    return {
      filename: index === 0 ? "booking.ics" : `booking-${index + 1}.ics`,
      contentType: icsTypeOf(method),
      text: icsOf({ ...booking, contact }, { ...entry, method, organizer }),
    };
  });
}
