import { isSameEmail } from "../../core/text/contact.ts";
import type { Contact } from "./events.ts";

type Known = Pick<Contact, "name" | "email" | "phone">;

/** People are told apart by their address or, where neither has one, by number and name. Nobody is an erased one. */
export function isSameGuest(a: Known | null, b: Known | null): boolean {
  if (!a || !b) return false;
  if (a.email && b.email) return isSameEmail(a.email, b.email);
  return a.email === b.email && (a.phone && b.phone ? a.phone === b.phone : a.name === b.name);
}

/** Whether the event gives its booking to another person. */
export const isHandover = ({ data }: { data: object }): boolean => "isHandover" in data && data.isHandover === true;
