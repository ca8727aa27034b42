// Where a booking takes place, or how its people reach each other.
import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { translationsOf } from "./translations.ts";

const words = {
  address: field.paragraphs(LIMITS.label),
  /** How to find the door, and what to do on arrival. */
  arrivalNotes: field.paragraphs(LIMITS.description),
};

export const location = z.object({
  address: words.address,
  arrivalNotes: words.arrivalNotes.optional(),
  /** Absent: a map search for the address. */
  mapUrl: field.webAddress.optional(),
  translations: translationsOf(words),
});
export type Location = z.output<typeof location>;

/** The search is for the address as it was written, which a map knows better than a translation. */
export const mapUrlOf = ({ address, mapUrl }: Location): string =>
  mapUrl ??
  `https://www.google.com/maps/search/?api=1&query=${encodeURIComponent(address.replace(/\s*\n\s*/g, ", ").toWellFormed())}`;

export const meetingUrl = field.webAddress;

export const locationSettings = {
  /** Absent: the business's. */
  location: location.optional(),
  /** For online bookings. A person's own link comes first. */
  meetingUrl: meetingUrl.optional(),
  /** For bookings by phone: who calls, and for the guest which number. Absent: the business's number. */
  call: z.object({ by: z.enum(["business", "guest"]), phone: field.phone.optional() }).optional(),
};
