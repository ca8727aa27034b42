import type { Command } from "../booking/decide.ts";
import type { Booking } from "../booking/state/booking.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { type Refusal, refuse } from "../core/refusal.ts";
import { customerIdOf, type Reachable } from "./identity.ts";

/** Who would gain a place by a guest's command. An invitation is staff's own doing. */
export function guestAskingIn(command: Command, booking: Booking | null): Reachable | null {
  if (command.actor.type !== "guest") return null;
  if ("contact" in command) return command.contact;
  // Or a blocked caller could book under any number, and put their own in afterwards.
  if (command.type === "correct")
    return command.phone === booking?.contact?.phone ? null : { email: null, phone: command.phone };
  return command.type === "accept" && booking && !booking.isInvitation ? booking.contact : null;
}

/** A caller who is known by their number has to give an address online, so the number is looked at too, as is the address without a `+tag`. */
export function checkNotBlocked(
  { blockedCustomers }: Pick<Catalog, "blockedCustomers">,
  secret: string,
  guest: Reachable,
): Refusal | null {
  if (blockedCustomers.size === 0) return null;
  const ids = [guest, { email: guest.email?.replace(/\+[^@]*/, "") ?? null }, { ...guest, email: null }].map((each) =>
    customerIdOf(secret, each),
  );
  return ids.some((id) => id !== null && blockedCustomers.has(id)) ? refuse("limit_reached", "not_online") : null;
}
