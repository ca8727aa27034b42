// What a link brings for the booking form. A value that could not be booked with is dropped without a word.

import { UTM_FIELDS, type Utm } from "../../../domain/booking/state/vocabulary.ts";
import { LIMITS } from "../../../domain/core/limits.ts";
import { isEmail, readEmail } from "../../../domain/core/text/contact.ts";

export interface Prefill {
  details: { name?: string; email?: string };
  utm?: Utm;
}

export function readPrefill(parameters: URLSearchParams): Prefill {
  function line(name: string, limit: number): string {
    const value = parameters.get(name)?.trim() ?? "";
    return [...value].length > limit || /[\p{Cc}\u2028\u2029]/u.test(value) ? "" : value;
  }
  const name = line("name", LIMITS.name);
  // A plus that nobody escaped arrives as a space.
  const email = readEmail(line("email", LIMITS.email).replaceAll(" ", "+"));
  const utm = UTM_FIELDS.map((key) => [key, line(`utm_${key}`, LIMITS.reason)]).filter(([, value]) => value);
  return {
    details: { ...(name && { name }), ...(isEmail(email) && { email }) },
    ...(utm.length > 0 && { utm: Object.fromEntries(utm) }),
  };
}
