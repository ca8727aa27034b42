// A guest mends their own name or number. The address stays, and with it the link, the customer and the answers.

import type { Actor } from "../../core/events.ts";
import { type Problem, refuse, refuseInput } from "../../core/refusal.ts";
import { guestFormProblems } from "../intake/guest-form.ts";
import { type Booking, isAhead } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Contact } from "../state/events.ts";
import type { Detail } from "../state/vocabulary.ts";
import { modeOf } from "../views/where.ts";
import type { LinkNews } from "./link.ts";

export interface Correct extends Pick<LinkNews, "isQuiet"> {
  type: "correct";
  actor: Actor;
  name: string;
  reading: string | null;
  phone: string | null;
  /** The new details are those of another guest in its series or visit, whose links it would then be shown. */
  isAnotherGuests?: boolean;
}

export function correctedContact(old: Contact, { name, reading, phone }: Correct): Contact {
  // The fold merges, so a reading goes only where null is written over it.
  return { name, email: old.email, phone, note: old.note, ...((reading ?? old.reading) && { reading }) };
}

/** The same guest's other booking takes what changes on `target`, and keeps the rest of its own. */
export function correctionOf({ contact: own }: Booking, { contact: old }: Booking, command: Correct): Correct {
  const { name, reading, phone } = command;
  return {
    ...command,
    name: name === old?.name ? (own?.name ?? name) : name,
    reading: reading === (old?.reading ?? null) ? (own?.reading ?? null) : reading,
    phone: phone === old?.phone ? (own?.phone ?? null) : phone,
    isQuiet: true,
  };
}

/** Only what is taken away is held to the service's form, which staff did not have to fill in. */
function missingIn(booking: Booking, { phone, reading }: Correct, { catalog, service }: Facts): Problem[] {
  const old = booking.contact;
  const isCalled = modeOf(catalog, booking) === "phone" && service.call?.by !== "guest";
  const form = {
    requiresPhone: Boolean(old?.phone) && (service.requiresPhone || isCalled),
    nameReading: old?.reading ? service.nameReading : undefined,
  };
  return guestFormProblems(form, { phone, reading });
}

/** No cutoff binds it and no fee follows from it: the right number matters most just before the start. */
export function correct(booking: Booking, command: Correct, facts: Facts): Decision {
  const { contact: old, mode } = booking;
  const { actor, name, reading, phone, isQuiet } = command;
  if (booking.stage === "draft") return refuse("invalid_transition", "not_booked_yet");
  if (!old) return refuse("invalid_transition", "erased");
  // The guest's other dates follow even when they are over, or they would no longer count as the same guest's.
  const isOn = isAhead(booking, facts.nowMs);
  if (!isOn && !isQuiet) return refuse("invalid_transition", "already_over");

  const fields: Detail[] = [];
  if (name !== old.name || reading !== (old.reading ?? null)) fields.push("name");
  if (phone !== old.phone) fields.push("phone");
  if (fields.length === 0) return accept();

  // Without an address the number says whose record, limits and block the booking falls under.
  if (!old.email && fields.includes("phone")) return refuse("invalid_input", "corrected_by_staff", { field: "phone" });
  if (command.isAnotherGuests) return refuse("invalid_input", "corrected_by_staff", { field: fields[0] });
  const data = { fields, mode, isHandover: false };
  return (
    refuseInput(isOn ? missingIn(booking, command, facts) : []) ??
    accept({ type: "details_edited", actor, data, personal: correctedContact(old, command) })
  );
}
