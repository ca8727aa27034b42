// Requests about who is on a booking.

import type { Command } from "../../../domain/booking/decide.ts";
import type { ParticipantStep } from "../../../domain/booking/party/participants.ts";
import type { Scope } from "../../../domain/booking/state/vocabulary.ts";
import { customerIdOf } from "../../../domain/customers/identity.ts";
import { LINK_SECRET } from "../links.ts";
import { type Entry, type State, type Story, seriesOf } from "../story.ts";
import { anyone, contactOf, guest, type Occasion, order, personOf, type Request, staff } from "./request.ts";

const scopeFor = ({ random }: Occasion, story: Story): Scope =>
  seriesOf(story) ? random.pick(["one", "one", "following", "all"]) : "one";

/** Mostly to another address, which hands the booking to another guest unless staff say that it is a correction. */
export function editDetails(occasion: Occasion, story: Story): Request {
  const { random } = occasion;
  const contact = contactOf(occasion, random.chance(0.25) ? story.state.guest?.email : undefined);
  const manner = random.pick([{}, {}, {}, { keepLink: true }, { isHandover: false }]);
  const command: Command = { type: "edit", actor: staff(occasion), contact, mode: null, ...manner };
  const reach = { scope: scopeFor(occasion, story) };
  return order(occasion, story, command, (state) => state.guest?.name === contact.name, reach);
}

export const sendLink =
  (type: "resend_link" | "replace_link") =>
  (occasion: Occasion, story: Story): Request => {
    const isMetBy = (state: State, { actor }: Entry): boolean =>
      actor.request === occasion.id && (type === "resend_link" || state.deadLinks > story.state.link);
    return order(occasion, story, { type, actor: staff(occasion) }, isMetBy, { scope: scopeFor(occasion, story) });
  };

/** Someone who had an earlier link tries to cancel. */
export function useOldLink(occasion: Occasion, story: Story): Request {
  const link = occasion.random.between(0, Math.max(0, story.state.deadLinks - 1));
  const command: Command = { type: "cancel", actor: guest(occasion) };
  return order({ ...occasion, link }, story, command, ({ status }) => status === "cancelled");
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
    const erasure = {
      actor: staff(occasion),
      customers: [customerIdOf(LINK_SECRET, { email: email.toUpperCase() }) ?? ""],
    };
    return { home, asked: { erases: email }, detail: erasure, send: (stub) => stub.erase(erasure) };
  };

export const erase = erasing(false);
export const eraseParticipant = erasing(true);
