import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent } from "../booking/state/events.ts";
import { isLive } from "../booking/state/vocabulary.ts";
import type { Catalog } from "../catalog/catalog.ts";
import type { StaffNotice } from "../catalog/settings.ts";
import type { Costs } from "./costs.ts";
import { layOut, type Wording } from "./layout.ts";
import { type Appointment, type Facts, guestLetterOf, staffLetterOf } from "./letters.ts";
import { datesToldOf, type MailNotice } from "./triggers.ts";

/** Stands for the manage link in a stored message. No input may hold a control character, so no text can forge it. */
export const LINK_PLACEHOLDER = "\u0001manage-link\u0001";

export interface Message extends Wording {
  recipient: string;
}

export function appointmentOf({ service, place, stage }: Booking, catalog: Catalog): Appointment {
  return {
    service: catalog.services.get(service)?.name ?? service,
    startsAtMs: place.startsAtMs,
    endsAtMs: place.endsAtMs,
    staff: place.staff && stage === "booked" ? (catalog.resources.get(place.staff)?.name ?? null) : null,
  };
}

/** Of the dates that an event cancelled, those that cost something, in order. */
function feesOf(event: BookingEvent, { place }: Booking): Costs["fees"] {
  if (event.type !== "cancelled") return [];
  const { feeMinor = 0, withStartsAtMs = [], withFeesMinor = [] } = event.data;
  const others = withStartsAtMs.map((startsAtMs, index) => ({ startsAtMs, feeMinor: withFeesMinor[index] ?? 0 }));
  return [{ startsAtMs: place.startsAtMs, feeMinor }, ...others]
    .filter((each) => each.feeMinor > 0)
    .sort((a, b) => a.startsAtMs - b.startsAtMs);
}

function costsOf(event: BookingEvent, booking: Booking): Costs | undefined {
  const { price, status, feeFloorMinor = 0 } = booking;
  return price && { price, isOver: !isLive(status), feeFloorMinor, fees: feesOf(event, booking) };
}

function variantOf({ type, actor }: BookingEvent, { stage }: Booking): Facts["variant"] {
  if (type === "cancelled" && stage === "line") return "left";
  if (actor.type !== "guest") return undefined;
  if (type === "confirmed") return "accepted";
  return type === "rejected" ? "declined" : undefined;
}

function factsOf(notice: MailNotice, event: BookingEvent, booking: Booking, catalog: Catalog): Facts | null {
  const { contact, place, reference, expiresAtMs, credit, isCreditLost = false } = booking;
  if (!contact) return null;
  // A reminder is about its own date, whatever event it was planned after.
  const isReminder = notice === "booking_reminder";
  const datesMs = isReminder ? undefined : datesToldOf(event, booking);
  return {
    ...appointmentOf(booking, catalog),
    // Unless the guest chose someone, each date has whoever was free.
    ...(datesMs && !booking.preferredStaff && { staff: null }),
    reference,
    contact,
    expiresAtMs,
    attendees: place.attendees,
    datesMs,
    plan: credit && { name: credit.planName, isCreditLost: isCreditLost && credit.quota !== null && !datesMs },
    variant: isReminder ? undefined : variantOf(event, booking),
    costs: costsOf(event, booking),
    previous: notice === "booking_rescheduled" && event.type === "rescheduled" ? event.data.previous : undefined,
    reason: event.type === "cancelled" || event.type === "rejected" ? event.personal?.reason : undefined,
  };
}

/** Null where there is nobody to write to. */
export function composeMessage(
  notice: MailNotice,
  event: BookingEvent,
  booking: Booking,
  catalog: Catalog,
): Message | null {
  const facts = factsOf(notice, event, booking, catalog);
  if (!facts?.contact.email) return null;
  const letter = guestLetterOf(notice, facts, {
    locale: booking.locale,
    timezone: booking.timezone,
    link: LINK_PLACEHOLDER,
  });
  return { recipient: facts.contact.email, ...layOut(letter, catalog.settings.branding) };
}

/** In the service's zone, with a link to admin. Null where there is nobody to tell of. */
export function composeStaffNotice(
  notice: StaffNotice,
  event: BookingEvent,
  booking: Booking,
  catalog: Catalog,
  baseUrl: string,
): Wording | null {
  const facts = factsOf(notice, event, booking, catalog);
  const { branding, mail } = catalog.settings;
  const reader = {
    locale: mail.staffLocale,
    timezone: booking.serviceTimezone,
    link: `${baseUrl}/admin/bookings/${booking.reference}`,
  };
  return facts && layOut(staffLetterOf(notice, facts, reader), branding);
}

export const withLink = (text: string, link: string): string => text.replaceAll(LINK_PLACEHOLDER, () => link);
