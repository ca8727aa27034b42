import { readPhone } from "./contact.ts";
import type { Booking } from "./evolve.ts";
import { readReference } from "./reference.ts";

/** Letters that Unicode does not take apart into a base and a mark. */
const PLAIN_LETTERS: Record<string, string> = { ς: "σ", ø: "o", ł: "l", đ: "d" };
const HIRAGANA_TO_KATAKANA = 0x60;

/** Case, width, Latin accents, the kind of kana and spacing make no difference to a search. */
const flatten = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\s]/g, "")
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/[ςøłđ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[ぁ-ゖ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + HIRAGANA_TO_KATAKANA));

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
