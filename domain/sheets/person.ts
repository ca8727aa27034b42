// Whom a row is about, from however many cells name them.
import { z } from "zod";
import { newBooking } from "../booking/schemas/requests.ts";
import { LIMITS } from "../core/limits.ts";
import { isRefusal, type Refusal } from "../core/refusal.ts";
import * as field from "../core/routes/fields.ts";
import { parse } from "../core/routes/parse.ts";
import { keyOf } from "./headings.ts";
import { badCell, filled, hasJapanese, isCode } from "./values.ts";
import type { Cells } from "./vocabulary.ts";

export interface Person {
  name: string;
  reading: string | null;
  email: string | null;
  phone: string | null;
  note: string | null;
}

const { name, email, phone, note } = newBooking.shape;
const personFields = z.object({
  name,
  email: email.optional(),
  phone,
  note,
  reading: field.line(LIMITS.name).optional(),
});

const wordsOf = (text: string): string[] =>
  text
    .split(/[\s,]+/)
    .map(keyOf)
    .filter(Boolean);

/** Whether a name is the part and more: “Jan Jansen” for “Jan”, but not “Jansen”. */
function isWhole(whole: string, part: string): boolean {
  if (hasJapanese(whole)) {
    const [key, partKey] = [keyOf(whole), keyOf(part)];
    return key !== partKey && (key.startsWith(partKey) || key.endsWith(partKey));
  }
  const [words, partWords] = [wordsOf(whole), wordsOf(part)];
  return words.length > partWords.length && partWords.every((word) => words.includes(word));
}

const joined = (...parts: (string | undefined)[]): string | undefined => parts.filter(Boolean).join(" ") || undefined;

/** Beside first names “Name” is the family name, and beside family names the first name, unless it has both. */
function nameIn({ name: given, firstName, middleName, lastName }: Cells): string | undefined {
  const part = firstName ?? lastName;
  const name = part && given && isCode(given) ? undefined : given;
  const isOnlyPart =
    firstName && lastName ? name === firstName || name === lastName : part && !isWhole(name ?? "", part);
  if (name && !isOnlyPart && (part || !middleName)) return name;
  const [first, family] = [firstName ?? name, lastName ?? (firstName && name)];
  return hasJapanese(family ?? "") ? joined(family, first, middleName) : joined(first, middleName, family);
}

export function personIn(cells: Cells): Person | Refusal {
  const number = filled(cells.phone);
  if (number && /^\d[.,]\d+E\+?\d+$/i.test(number)) return badCell("phone", "row_rounded_phone", number);
  const parsed = parse(personFields, {
    name: nameIn(cells),
    reading: filled(cells.reading) ?? joined(filled(cells.lastReading), filled(cells.firstReading)),
    email: filled(cells.email)?.replace(/^mailto:|^[^<>@]*<(?=[^<>]*>$)|(?<=<[^<>]*)>$/gi, ""),
    phone: number,
    note: cells.note,
  });
  if (isRefusal(parsed)) return parsed;
  const { name, reading = null, email = null, phone = null, note = null } = parsed.value;
  return { name, reading, email, phone, note };
}
