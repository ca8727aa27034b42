import { isSameEmail } from "../../core/text/contact.ts";
import { isSameName } from "../../core/text/names.ts";
import type { Contact, EventOf } from "./events.ts";

type Known = Pick<Contact, "name" | "email" | "phone">;

/** People are told apart by their address or, where neither has one, by number and name. Nobody is an erased one. */
export function isSameGuest(a: Known | null, b: Known | null): boolean {
  if (!a || !b) return false;
  if (a.email && b.email) return isSameEmail(a.email, b.email);
  return a.email === b.email && (a.phone && b.phone ? a.phone === b.phone : a.name === b.name);
}

const digitsOf = (phone: string | null): string => (phone ?? "").normalize("NFKC").replace(/\D/g, "");

/** Whether new details look like another person's: another name, and one way to reach them in place of another. */
export function looksHandedOn(old: Known | null, next: Known): boolean {
  if (!old) return next.email !== null;
  if (isSameName(old.name, next.name)) return false;
  if (old.email && next.email) return !isSameEmail(old.email, next.email);
  const areBothReachable = [old, next].every(({ email, phone }) => email || phone);
  return areBothReachable && digitsOf(old.phone) !== digitsOf(next.phone);
}

/** Whether the event gives its booking to another person. One that does not say does where name and address change. */
export function isHandover({ type, data }: { type: string; data: object }): boolean {
  if (type !== "details_edited") return false;
  const { fields, isHandover: said } = data as EventOf<"details_edited">["data"];
  return said ?? (fields.includes("name") && fields.includes("email"));
}
