// The other people in a party. Each has a link of their own; the guest who booked takes one place.

import type { Actor } from "../../core/events.ts";
import { LIMITS } from "../../core/limits.ts";
import { isRefusal, type Refusal, refuse } from "../../core/refusal.ts";
import { isSameEmail } from "../../core/text/contact.ts";
import { checkBooked, checkChange } from "../lifecycle/change.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision, type Facts } from "../state/decision.ts";
import type { Participant, ParticipantRights, Person } from "../state/events.ts";
import { amend } from "./amend.ts";
import { placesNamed } from "./party.ts";

export interface InviteParticipant extends Person, ParticipantRights {
  type: "invite_participant";
  actor: Actor;
  /** Where the party must grow for them, the total that the guest was shown. */
  expectedTotalMinor?: number | undefined;
  /** Set where the limits against abuse are on. */
  isLimited?: boolean | undefined;
}

/** An address cannot be changed: the link went to the old one, so that is a removal and a new invitation. */
export interface ChangeParticipant extends Partial<ParticipantRights> {
  type: "change_participant";
  actor: Actor;
  participantId: string;
  name?: string | undefined;
}

export interface ParticipantStep {
  type: "remove_participant" | "accept_participation" | "decline_participation";
  actor: Actor;
  participantId: string;
}

export function inviteParticipant(booking: Booking, command: InviteParticipant, facts: Facts): Decision {
  const { actor, name, email, mayEdit, isOnline, expectedTotalMinor } = command;
  const refusal = checkBooked(booking) ?? checkChange(booking, actor, facts);
  if (refusal) return refusal;
  if (!booking.contact) return refuse("invalid_transition", "erased");
  const participants = booking.participants ?? [];
  const addresses = [booking.contact?.email, ...participants.map(({ person }) => person?.email)];
  if (addresses.some((known) => known && isSameEmail(known, email)))
    return refuse("invalid_input", "already_in_party", { field: "email" });
  // Removed ones count too, or a booking could be used to mail any number of strangers.
  const places = Math.max(facts.service.attendees.max, booking.place.attendees) - 1;
  const isBound = actor.type === "guest" && command.isLimited;
  const limit = Math.min(LIMITS.invitations, isBound ? places + LIMITS.spareInvitations : LIMITS.invitations);
  if ((booking.invitations ?? 0) >= limit)
    return refuse("invalid_input", "too_many_invitations", { values: { limit }, field: "email" });

  const attendees = placesNamed(booking) + 1;
  const grown =
    attendees > booking.place.attendees
      ? amend(booking, { type: "amend", actor, attendees, expectedTotalMinor }, facts)
      : accept();
  if (isRefusal(grown)) return grown;
  const data = { participantId: String((booking.invitations ?? 0) + 1), mayEdit, isOnline };
  return {
    ...grown,
    events: [...grown.events, { type: "participant_invited", actor, data, personal: { name, email } }],
  };
}

function participantIn(booking: Booking, participantId: string): Participant | Refusal {
  const participant = booking.participants?.find(({ id }) => id === participantId);
  return participant ? (checkBooked(booking) ?? participant) : refuse("not_found", "no_participant");
}

/** A participant acts as a guest whose id is their own. They may edit only themselves, and only if allowed. */
export function changeParticipant(booking: Booking, command: ChangeParticipant): Decision {
  const { actor, participantId } = command;
  const participant = participantIn(booking, participantId);
  if (isRefusal(participant)) return participant;
  const { person } = participant;
  if (!person) return refuse("invalid_transition", "erased");
  const { mayEdit = participant.mayEdit, isOnline = participant.isOnline, name = person.name } = command;
  const isParticipant = actor.type === "guest" && actor.id !== undefined;
  if (isParticipant && !(actor.id === participantId && participant.mayEdit && mayEdit))
    return refuse("forbidden", "may_not_edit");
  if (mayEdit === participant.mayEdit && isOnline === participant.isOnline && name === person.name) return accept();
  return accept({
    type: "participant_changed",
    actor,
    data: { participantId, mayEdit, isOnline },
    personal: { ...person, name },
  });
}

export function stepParticipant(booking: Booking, { type, actor, participantId }: ParticipantStep): Decision {
  const participant = participantIn(booking, participantId);
  if (isRefusal(participant)) return participant;
  if (type === "remove_participant") return accept({ type: "participant_removed", actor, data: { participantId } });
  const status = type === "accept_participation" ? "accepted" : "declined";
  if (status === participant.status) return accept();
  // Declining gave the place back to the party, which may have filled it since.
  if (participant.status === "declined" && placesNamed(booking) >= booking.place.attendees) {
    return refuse("invalid_transition", "party_full");
  }
  return accept({ type: "participant_answered", actor, data: { participantId, status } });
}
