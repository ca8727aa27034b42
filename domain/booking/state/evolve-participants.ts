import type { Booking } from "./booking.ts";
import type { EventOf, Participant } from "./events.ts";

type ParticipantEvent = EventOf<
  "participant_invited" | "participant_changed" | "participant_answered" | "participant_removed"
>;

const changed = (booking: Booking, id: string, change: Partial<Participant>): Participant[] =>
  (booking.participants ?? []).map((each) => (each.id === id ? { ...each, ...change } : each));

export function evolveParticipants(booking: Booking, event: ParticipantEvent): Partial<Booking> {
  const { participants = [], invitations = 0 } = booking;
  const id = event.data.participantId;
  switch (event.type) {
    case "participant_invited": {
      const { mayEdit, isOnline } = event.data;
      return {
        participants: [...participants, { id, status: "invited", mayEdit, isOnline, person: event.personal }],
        invitations: invitations + 1,
      };
    }
    case "participant_changed":
      return {
        participants: changed(booking, id, {
          mayEdit: event.data.mayEdit,
          isOnline: event.data.isOnline,
          person: event.personal,
        }),
      };
    case "participant_answered":
      return { participants: changed(booking, id, { status: event.data.status }) };
    case "participant_removed":
      return { participants: participants.filter((each) => each.id !== id) };
  }
}

export function evolveErased(
  booking: Booking,
  { data: { participantId, before } }: EventOf<"erased">,
): Partial<Booking> {
  if (before !== undefined) return {};
  if (participantId !== undefined) return { participants: changed(booking, participantId, { person: null }) };
  const participants = booking.participants?.map((each) => ({ ...each, person: null }));
  return { contact: null, ...(participants && { participants }) };
}
