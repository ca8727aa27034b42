import { readReference } from "../core/reference.ts";
import { readPhone } from "../core/text/contact.ts";
import { fold } from "../core/text/folding.ts";
import type { Booking } from "./state/booking.ts";

/** Spacing makes no difference either. */
const flatten = (text: string): string => fold(text).replace(/\s/g, "");

const digitsOf = (text: string): string => text.replace(/\D/g, "");

export function searchTextOf({ reference, contact }: Pick<Booking, "reference" | "contact">): string {
  const parts = [reference, contact?.name, contact?.email, contact?.phone && digitsOf(contact.phone)];
  return parts.map((part) => flatten(part ?? "")).join("\n");
}

/** The readings of a query; a booking matches if its search text contains any of them. */
export function searchTermsOf(query: string): string[] {
  const text = flatten(query);
  const reference = readReference(query);
  const terms = [text];
  if (reference) terms.push(reference.toLowerCase());
  if (/^[\d+().\-/]+$/.test(readPhone(text)) && digitsOf(text).length >= 3) terms.push(digitsOf(text));
  return [...new Set(terms)];
}
