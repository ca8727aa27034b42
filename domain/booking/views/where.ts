import type { Catalog } from "../../catalog/catalog.ts";
import { inLocale } from "../../catalog/in-locale.ts";
import { isAtVenue } from "../../catalog/vocabulary.ts";
import type { BookingView } from "../schemas/answers.ts";
import type { Booking } from "../state/booking.ts";

export function viewWhere(catalog: Catalog, booking: Booking): Pick<BookingView, "where" | "meetingUrl"> {
  const service = catalog.services.get(booking.service);
  const location = service?.location ?? catalog.settings.contact.location;
  if (!location || !isAtVenue(booking.mode, service?.modes ?? [])) return { where: null, meetingUrl: null };
  const { address, arrivalNotes = null } = inLocale(location, booking.locale);
  const search = `https://www.google.com/maps/search/?api=1&query=${encodeURIComponent(location.address)}`;
  return { where: { kind: "address", address, arrivalNotes, mapUrl: location.mapUrl ?? search }, meetingUrl: null };
}
