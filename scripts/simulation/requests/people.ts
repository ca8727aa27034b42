// Requests about who is on a booking.
import type { Command } from "../../../domain/booking/decide.ts";
import type { ParticipantStep } from "../../../domain/booking/party/participants.ts";
import type { State, Story } from "../story.ts";
import { anyone, contactOf, guest, type Occasion, order, personOf, type Request, staff } from "./request.ts";

/** Mostly to another address. */
export function editDetails(occasion: Occasion, story: Story): Request {
  const contact = contactOf(occasion, occasion.random.chance(0.25) ? story.state.guest?.email : undefined);
  const command: Command = { type: "edit", actor: staff(occasion), contact, mode: null };
  return order(occasion, story, command, (state) => state.guest?.name === contact.name);
}

export function invite(occasion: Occasion, story: Story): Request {
  const invited = personOf(occasion);
  const rights = { mayEdit: false, isOnline: false };
  const command: Command = { type: "invite_participant", actor: anyone(occasion), ...invited, ...rights };
  const isMetBy = ({ place, participants }: State): boolean =>
    place.attendees > 1 && participants.some(({ person }) => person?.name === invited.name);
  return order(occasion, story, command, isMetBy);
}

export const stepParticipant =
  (type: ParticipantStep["type"]) =>
  (occasion: Occasion, story: Story): Request => {
    const { participants } = story.state;
    const participantId = participants.length > 0 ? occasion.random.pick(participants).id : "1";
    const isRemoval = type === "remove_participant";
    const actor = isRemoval ? anyone(occasion) : { ...guest(occasion), id: participantId };
    const expected = isRemoval ? undefined : type === "decline_participation";
    const isMetBy = (state: State): boolean =>
      state.participants.find(({ id }) => id === participantId)?.hasDeclined === expected;
    return order(occasion, story, { type, actor, participantId }, isMetBy);
  };

/** Of someone who is on the booking or has been. */
const erasing =
  (isParticipant: boolean) =>
  (occasion: Occasion, { home, state }: Story): Request => {
    const people = state.known.filter(({ participantId }) => (participantId !== undefined) === isParticipant);
    const { email } = people.length > 0 ? occasion.random.pick(people) : personOf(occasion);
    const erasure = { actor: staff(occasion), email: email.toUpperCase() };
    return { home, asked: { erases: email }, detail: erasure, send: (stub) => stub.erase(erasure) };
  };

export const erase = erasing(false);
export const eraseParticipant = erasing(true);
