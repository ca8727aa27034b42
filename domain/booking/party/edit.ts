// Changes to what a booking says, as opposed to when it is.

import type { Mode } from "../../catalog/vocabulary.ts";
import type { Actor } from "../../core/events.ts";
import { isRefusal, refuse, refuseInput } from "../../core/refusal.ts";
import { intakeProblems } from "../intake/intake.ts";
import type { Booking } from "../state/booking.ts";
import { type Acceptance, accept, type Decision, type Facts } from "../state/decision.ts";
import type { Contact, Draft } from "../state/events.ts";
import { DETAILS } from "../state/vocabulary.ts";
import { amend } from "./amend.ts";

export interface Edit {
  type: "edit";
  actor: Actor;
  contact: Contact;
  mode: Mode | null;
  attendees?: number | undefined;
}

export interface AddNote {
  type: "note";
  actor: Actor;
  text: string;
}

function changedDetails(booking: Booking, { actor, contact, mode }: Edit): Draft[] {
  const [before, after] = [
    { ...booking.contact, mode: booking.mode },
    { ...contact, mode },
  ];
  const fields = DETAILS.filter((field) => (before[field] ?? null) !== after[field]);
  return fields.length > 0 ? [{ type: "details_edited", actor, data: { fields, mode }, personal: contact }] : [];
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
    : { ...resized, events: [...changedDetails(booking, command), ...resized.events] };
}

export const addNote = ({ actor, text }: AddNote): Acceptance =>
  accept({ type: "note_added", actor, data: {}, personal: { text } });
