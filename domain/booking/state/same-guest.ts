import { isSameEmail } from "../../core/text/contact.ts";
import type { Contact } from "./events.ts";

type Known = Pick<Contact, "name" | "email" | "phone">;

/** People are told apart by their address or, where neither has one, by number and name. Null stands for the erased. */
export function isSameGuest(a: Known | null, b: Known | null): boolean {
  if (!a || !b) return a === b;
  if (a.email && b.email) return isSameEmail(a.email, b.email);
  return a.email === b.email && (a.phone && b.phone ? a.phone === b.phone : a.name === b.name);
}
