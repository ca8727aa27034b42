// Changes to what a booking says, as opposed to when it is.

import type { Mode } from "../../catalog/vocabulary.ts";
import type { Actor } from "../../core/events.ts";
import { isRefusal, refuse, refuseInput } from "../../core/refusal.ts";
import { isSameEmail } from "../../core/text/contact.ts";
import { intakeProblems } from "../intake/intake.ts";
import { type Booking, isAhead } from "../state/booking.ts";
import { type Acceptance, accept, type Decision, type Facts } from "../state/decision.ts";
import type { Contact, Draft } from "../state/events.ts";
import { looksHandedOn } from "../state/same-guest.ts";
import { DETAILS, type Detail } from "../state/vocabulary.ts";
import { amend } from "./amend.ts";
import { announced } from "./announce.ts";
import { type LinkNews, linkReplaced } from "./link.ts";

export interface Edit extends LinkNews {
  type: "edit";
  actor: Actor;
  contact: Contact;
  mode: Mode | null;
  attendees?: number | undefined;
  /** The old link goes on working although its address is replaced. */
  keepLink?: boolean | undefined;
  /** The booking goes to another person. Unless given, that is assumed where it looks so and the link is not kept. */
  isHandover?: boolean | undefined;
  /** Set where dates of a series are handed on. */
  guestNumber?: number | undefined;
}

/** The addresses that a subscription had, and the one that it has now. */
export interface Correction {
  formers: { email: string; untilMs: number }[];
  to: string;
}

/** Passes a correction on to a booking of that subscription. */
export interface Readdress extends Correction, LinkNews {
  type: "readdress";
  actor: Actor;
}

export interface AddNote {
  type: "note";
  actor: Actor;
  text: string;
}

/** Whoever had the link at the old address, or before an erasure, is no longer on the booking. */
const outdatesLink = ({ contact: old }: Booking, { contact }: Edit): boolean =>
  old === null || (old.email !== null && !isSameEmail(old.email, contact.email ?? ""));

function changedFields(booking: Booking, { contact, mode }: Edit): Detail[] {
  const [before, after] = [
    { ...booking.contact, mode: booking.mode },
    { ...contact, mode },
  ];
  const isReread = contact.reading !== undefined && contact.reading !== (before.reading ?? null);
  return DETAILS.filter((field) => (before[field] ?? null) !== after[field] || (field === "name" && isReread));
}

/** A request that changes nothing, such as a repeat, hands nothing on. */
export const handsOn = (booking: Booking, command: Edit): boolean =>
  changedFields(booking, command).length > 0 &&
  (command.isHandover ?? (!command.keepLink && looksHandedOn(booking.contact, command.contact)));

/** The guest takes one place, so a participant who gets the booking stops being one. */
const promoted = ({ participants = [] }: Booking, { actor, contact }: Edit): Draft[] =>
  participants
    .filter(({ person }) => person && isSameEmail(person.email, contact.email ?? ""))
    .map(({ id }) => ({ type: "participant_removed", actor, data: { participantId: id, isNowGuest: true } }));

function changedDetails(booking: Booking, command: Edit, facts: Facts): Draft[] {
  const { actor, contact, mode, keepLink = false, guestNumber } = command;
  const fields = changedFields(booking, command);
  const isHandover = guestNumber !== undefined || handsOn(booking, command);
  if (fields.length === 0 && !isHandover) return [];
  const data = { fields, mode, isHandover, ...(guestNumber !== undefined && { guestNumber }) };
  const isReplacing = !keepLink && (isHandover || outdatesLink(booking, command));
  return [
    ...(fields.includes("email") ? promoted(booking, command) : []),
    { type: "details_edited", actor, data, personal: contact },
    ...(isReplacing ? [linkReplaced(booking, actor, facts)] : []),
  ];
}

export function edit(booking: Booking, command: Edit, facts: Facts): Decision {
  if (booking.stage === "draft") return refuse("invalid_transition", "not_booked_yet");
  // Only what changes is held to the service's present rules.
  const attendees = command.attendees === booking.place.attendees ? undefined : command.attendees;
  const mode = command.mode === booking.mode ? undefined : (command.mode ?? undefined);
  const resized =
    refuseInput(intakeProblems(facts.service, { attendees, mode })) ??
    (attendees === undefined ? accept() : amend(booking, { type: "amend", actor: command.actor, attendees }, facts));
  return isRefusal(resized)
    ? resized
    : { ...resized, events: [...changedDetails(booking, command, facts), ...resized.events] };
}

/** A booking that was made with an address after its replacement is somebody else's. */
export const isWronglyAddressed = ({ contact, createdAtMs }: Booking, { formers }: Correction): boolean =>
  formers.some(({ email, untilMs }) => createdAtMs <= untilMs && isSameEmail(contact?.email ?? "", email));

export function readdress(booking: Booking, command: Readdress, facts: Facts): Decision {
  const { actor, to } = command;
  const { contact, mode } = booking;
  if (!contact || !isWronglyAddressed(booking, command)) return accept();
  const corrected = { name: contact.name, email: to, phone: contact.phone, note: contact.note };
  const decision = edit(booking, { type: "edit", actor, contact: corrected, mode, isHandover: false }, facts);
  return isAhead(booking, facts.nowMs) ? announced(decision, command) : decision;
}

export const addNote = ({ actor, text }: AddNote): Acceptance =>
  accept({ type: "note_added", actor, data: {}, personal: { text } });
