// Mail to the other people in a party. Of the guest who booked, it tells only the name.

import type { Booking } from "../booking/state/booking.ts";
import type { BookingEvent, Participant } from "../booking/state/events.ts";
import type { Catalog } from "../catalog/catalog.ts";
import { fill } from "../core/text/fill.ts";
import { type Letter, layOut } from "./layout.ts";
import { type Appointment, appointmentRowsOf, type Reader } from "./letters.ts";
import { appointmentOf, LINK_PLACEHOLDER, type Message } from "./message.ts";
import { noticeStrings } from "./strings.ts";
import type { ParticipantNews, ParticipantNotice } from "./triggers.ts";

export interface ParticipantMessage extends Message {
  notice: ParticipantNotice;
  participantId: string;
}

const NEWS: Partial<Record<BookingEvent["type"], ParticipantNews>> = {
  participant_invited: "invited",
  participant_removed: "removed",
  rescheduled: "moved",
  cancelled: "ended",
  rejected: "ended",
  expired: "ended",
};

export const participantAudienceOf = (participantId: string): string => `participant-${participantId}`;

export function participantLetterOf(
  news: ParticipantNews,
  { name, host, ...appointment }: Appointment & { name: string; host: string | undefined },
  reader: Reader,
): Letter {
  const { participants, greeting, labels } = noticeStrings[reader.locale].mail;
  const { subject, opening, action } = participants[news];
  return {
    subject: fill(subject, { service: appointment.service }),
    paragraphs: [fill(greeting, { name }), opening],
    details: [...appointmentRowsOf(appointment, reader), [labels.host, host]],
    action: action === null ? null : { label: action, link: reader.link },
  };
}

/** `before` is the booking just before the event, where one who was removed still stands. Who declined hears no more. */
function readersOf(event: BookingEvent, booking: Booking, before: Booking | null): Participant[] {
  const party = (event.type === "participant_removed" ? before : booking)?.participants ?? [];
  const only = "participantId" in event.data ? event.data.participantId : undefined;
  return party.filter(({ id, status }) => status !== "declined" && id === (only ?? id));
}

export function composeParticipantMessages(
  event: BookingEvent,
  booking: Booking,
  before: Booking | null,
  catalog: Catalog,
): ParticipantMessage[] {
  const news = booking.participants && NEWS[event.type];
  if (!news) return [];
  const notice = news === "invited" ? "participant_invitation" : "participant_update";
  const previous = event.type === "rescheduled" ? event.data.previous : undefined;
  const facts = { ...appointmentOf(booking, catalog), previous, host: booking.contact?.name };
  const reader = { locale: booking.locale, timezone: booking.timezone, link: LINK_PLACEHOLDER };
  return readersOf(event, booking, before).flatMap(({ id, person }) => {
    if (!person) return [];
    const letter = participantLetterOf(news, { ...facts, name: person.name }, reader);
    return { notice, participantId: id, recipient: person.email, ...layOut(letter, catalog.settings.branding) };
  });
}
