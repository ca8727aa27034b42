import type { Booking } from "./evolve.ts";
import { readReference } from "./reference.ts";

/** Case, width, Latin accents and spacing make no difference to a search. */
const flatten = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\s]/g, "")
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replaceAll("ς", "σ");

const digitsOf = (text: string): string => text.replace(/\D/g, "");

export function searchTextOf({ reference, contact }: Booking): string {
  const parts = [reference, contact?.name, contact?.email, contact?.phone && digitsOf(contact.phone)];
  return parts.map((part) => flatten(part ?? "")).join("\n");
}

/** The readings of a query; a booking matches if its search text contains any of them. */
export function searchTermsOf(query: string): string[] {
  const text = flatten(query);
  const reference = readReference(query);
  const terms = [text];
  if (reference) terms.push(reference.toLowerCase());
  if (/^[\d+().\-/]+$/.test(text) && digitsOf(text).length >= 3) terms.push(digitsOf(text));
  return [...new Set(terms)];
}
