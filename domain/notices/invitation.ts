import { type Booking, isAhead } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { formatReference } from "../core/reference.ts";
import { icsOf, icsStatusOf, icsTypeOf } from "../outside-calendars/ics.ts";
import { datesToldOf } from "./audiences.ts";
import { plainName } from "./guest-words.ts";
import { noticeStrings } from "./strings.ts";

export interface Attachment {
  filename: string;
  contentType: string;
  text: string;
}

/** The calendar entry that goes with a guest's message. Holds, waiters, offers and the link to a past date have none. */
export function invitationOf(
  event: BookingEvent,
  booking: Booking,
  catalog: Catalog,
  senderAddress: string,
): Attachment | undefined {
  if (booking.stage !== "booked") return undefined;
  const { branding } = catalog.settings;
  const status = icsStatusOf(booking.status);
  const method = status === "CANCELLED" ? "CANCEL" : "REQUEST";
  // An entry for only one of several dates would pass for all of them.
  if (method === "REQUEST" && datesToldOf(event, booking)) return undefined;
  if (method === "REQUEST" && "changes" in event.data && !isAhead(booking, event.atMs)) return undefined;
  const reference = `${noticeStrings[booking.locale].mail.labels.reference}: ${formatReference(booking.reference)}`;
  const contact = booking.contact && { ...booking.contact, name: plainName(booking.contact.name) ?? "" };
  const text = icsOf(
    { ...booking, contact },
    {
      method,
      status,
      stampMs: event.atMs,
      title: catalog.services.get(booking.service)?.name ?? booking.service,
      description: [reference, branding.name, branding.contact].filter(Boolean).join("\n"),
      // Not the reply address, which can change: calendars ignore an update from another organizer.
      organizer: { name: branding.name ?? "", email: senderAddress },
    },
  );
  return { filename: "booking.ics", contentType: icsTypeOf(method), text };
}
