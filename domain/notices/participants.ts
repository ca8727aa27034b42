// Mail to the other people in a party. Of the guest who booked, it tells only the name.

import type { Booking } from "../booking/state/booking.ts";
import type { Participant } from "../booking/state/events.ts";
import { viewParticipantWhere } from "../booking/views/where.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { readIn } from "../catalog/in-locale.ts";
import { fill } from "../core/text/fill.ts";
import { type Appointment, appointmentOf, appointmentRowsOf, type Reader, readerOf } from "./appointment.ts";
import { plainName } from "./guest-words.ts";
import type { Letter } from "./layout.ts";
import { greetingOf } from "./letters.ts";
import { type Message, type Occasion, previousOf } from "./message.ts";
import type { ParticipantNews } from "./news.ts";
import { PARTICIPANT_KINDS, signed } from "./paragraphs.ts";
import { meetingsOf } from "./places.ts";
import { isRelocatedFor } from "./relocation.ts";
import { noticeStrings } from "./strings.ts";

export interface ParticipantMessage extends Message {
  participantId: string;
}

export const participantAudienceOf = (participantId: string): string => `participant-${participantId}`;

/** Their reminders have audiences of their own, such as `participant-1/reminder-60`. */
export const isForParticipant = (audience: string, participantId: string): boolean =>
  audience.split("/")[0] === participantAudienceOf(participantId);

export function participantLetterOf(
  news: ParticipantNews,
  {
    name,
    host,
    isPending,
    message,
    ...appointment
  }: Appointment & { name: string; host: string | undefined; isPending?: boolean; message?: string | undefined },
  reader: Reader,
): Letter {
  const { participants, labels, standings } = noticeStrings[reader.locale].mail;
  const { subject, opening, action } = participants[news];
  return {
    subject: fill(subject, { service: appointment.service }),
    paragraphs: [
      greetingOf(reader.locale, name),
      opening,
      ...(isPending && action !== null ? [standings.unconfirmed] : []),
    ],
    details: [
      [labels.message, message],
      ...appointmentRowsOf(appointment, reader, "participant"),
      [labels.host, host && plainName(host)],
    ],
    action: action === null ? null : { label: action, link: reader.link },
  };
}

/** `before` is the booking just before the event, where one who was removed still stands. Who declined hears no more. */
function readersOf(event: Occasion, booking: Booking, before: Booking | null): Participant[] {
  const party = (event.type === "participant_removed" ? before : booking)?.participants ?? [];
  const only = "data" in event && "participantId" in event.data ? event.data.participantId : undefined;
  return party.filter(({ id, status }) => status !== "declined" && id === (only ?? id));
}

export function composeParticipantMessages(
  news: ParticipantNews,
  event: Occasion,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
): ParticipantMessage[] {
  const previous = previousOf(event);
  const translated = readIn(catalog, booking.locale);
  return readersOf(event, booking, before).flatMap((participant) => {
    const { id, person, isOnline } = participant;
    if (!person) return [];
    if (news === "relocated" && "data" in event && !isRelocatedFor(participant, event, booking, before, catalog))
      return [];
    const theirs: Booking = isOnline ? { ...booking, mode: "online" } : booking;
    const appointment = appointmentOf(theirs, translated);
    const whereabouts = viewParticipantWhere(translated, booking, participant);
    const facts = {
      ...appointment,
      meetings: news === "removed" ? [] : meetingsOf(booking, appointment.service, whereabouts),
      previous,
      host: booking.contact?.name,
      name: person.name,
      isPending: booking.status === "pending",
      message: event.type === "messaged" ? event.personal?.text : undefined,
    };
    const letter = participantLetterOf(news, facts, readerOf(theirs, catalog));
    return {
      participantId: id,
      recipient: person.email,
      ...signed(letter, PARTICIPANT_KINDS[news], catalog, booking.locale),
    };
  });
}
