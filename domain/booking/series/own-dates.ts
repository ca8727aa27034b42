// A date can be handed to someone else, so a series may have several guests.
import { isSameName } from "../../core/text/contact.ts";
import type { Booking } from "../state/booking.ts";
import { isSameGuest } from "../state/same-guest.ts";

/** Once erased, two dates are known to be one guest's only where neither ever had another link. */
const isErasedAsBooked = ({ contact, linkGeneration }: Booking): boolean => contact === null && !linkGeneration;

/** Whoever takes a date over may share an address or a number with its first guest, and is another person all the same. */
const areHandedApart = (a: Booking, b: Booking): boolean =>
  Boolean(a.isHandedOn || b.isHandedOn) && !isSameName(a.contact?.name ?? "", b.contact?.name ?? "");

/** The dates that have the same guest as this one, itself included. */
export const ownDates = (target: Booking, series: readonly Booking[]): Booking[] =>
  series.filter(
    (date) =>
      date.reference === target.reference ||
      (isSameGuest(date.contact, target.contact) && !areHandedApart(date, target)) ||
      [date, target].every(isErasedAsBooked),
  );
