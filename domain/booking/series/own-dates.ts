// A date can be handed to someone else, so a series may have several guests.
import { isSameName } from "../../core/text/names.ts";
import type { Booking } from "../state/booking.ts";
import type { Contact } from "../state/events.ts";
import { isSameGuest } from "../state/same-guest.ts";

/** Once erased, two dates are known to be one guest's only where neither ever had another link. */
const isErasedAsBooked = ({ contact, linkGeneration }: Booking): boolean => contact === null && !linkGeneration;

/** Whoever takes a date over may share an address or a number with its first guest, and is another person all the same. */
const areHandedApart = (a: Booking, b: Booking): boolean =>
  (a.guestNumber ?? 0) !== (b.guestNumber ?? 0) && !isSameName(a.contact?.name ?? "", b.contact?.name ?? "");

/** The dates that have the same guest as this one, itself included. */
export const ownDates = (target: Booking, series: readonly Booking[]): Booking[] =>
  series.filter(
    (date) =>
      date.reference === target.reference ||
      (isSameGuest(date.contact, target.contact) && !areHandedApart(date, target)) ||
      [date, target].every(isErasedAsBooked),
  );

/** For whoever is handed dates: the number that they have on one of the others, or a new one. */
export function guestNumberFor(contact: Contact, others: readonly Booking[], series: readonly Booking[]): number {
  const known = others.find(
    (each) => isSameGuest(each.contact, contact) && isSameName(each.contact?.name ?? "", contact.name),
  );
  return known ? (known.guestNumber ?? 0) : 1 + Math.max(...series.map(({ guestNumber = 0 }) => guestNumber));
}
