// Changes to what a booking says, as opposed to when it is.

import { isRefusal, type Refusal, refuse, refuseInput } from "../refusal.ts";
import { serviceLimit, shareOf } from "../schedule/claims.ts";
import { serviceKeepers } from "../schedule/keepers.ts";
import { type Limit, roomFor } from "../schedule/occupancy.ts";
import { appointmentOf, type Place } from "../schedule/placement.ts";
import { Timetable } from "../schedule/timetable.ts";
import { renewal } from "./assign.ts";
import { checkBooked } from "./change.ts";
import { type Acceptance, accept, type Decision, type Facts } from "./decision.ts";
import type { Actor, Contact, Draft } from "./events.ts";
import type { Booking } from "./evolve.ts";
import { intakeProblems } from "./intake.ts";
import { DETAILS, type Mode } from "./vocabulary.ts";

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

/** The limit under which a party may grow; null where growing takes no more capacity. */
function roomToGrow(held: Place, place: Place, facts: Facts): Limit | Refusal | null {
  const { catalog, service, usageOf } = facts;
  if (service.capacityUnit === "bookings" || place.attendees < held.attendees) return null;
  const window = new Timetable(catalog, service, appointmentOf(place)).windowOf(appointmentOf(place));
  if (!window) return refuse("slot_unavailable", "closed", { field: "attendees" });
  const limit = serviceLimit(service, window.capacity);
  const share = shareOf(service.id, place);
  const room = Math.min(...serviceKeepers(service, share).map((keeper) => roomFor(usageOf(keeper), share, limit)));
  if (room >= place.attendees) return limit;
  return refuse("slot_unavailable", "party_too_large", { values: { limit: room }, field: "attendees" });
}

function resize(booking: Booking, attendees: number, actor: Actor, facts: Facts): Decision {
  const refusal = checkBooked(booking);
  if (refusal) return refusal;
  const held = booking.place;
  const place = { ...held, attendees };
  const limit = roomToGrow(held, place, facts);
  if (isRefusal(limit)) return limit;
  const data = { place, claimId: facts.claimId, previous: { attendees: held.attendees } };
  return { events: [{ type: "resized", actor, data }], demands: renewal(held, place, limit, facts) };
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
    (attendees === undefined ? accept() : resize(booking, attendees, command.actor, facts));
  return isRefusal(resized)
    ? resized
    : { ...resized, events: [...changedDetails(booking, command), ...resized.events] };
}

export const addNote = ({ actor, text }: AddNote): Acceptance =>
  accept({ type: "note_added", actor, data: {}, personal: { text } });
