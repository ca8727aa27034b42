import type { JSX } from "preact";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { formatDuration } from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { answerRows } from "../../../ui/booking/AnswerRows.tsx";
import { Notice } from "../../../ui/states.tsx";
import { AlertBanner } from "../../desk/customer/Alerts.tsx";
import { Dotted } from "../../desk/Dotted.tsx";
import { PhoneLink } from "../../desk/PhoneLink.tsx";
import { MailLink } from "../../desk/record/MailLink.tsx";
import { actorOf } from "../../desk/replay/wording.ts";
import { ShortWhen } from "../parts/ShortWhen.tsx";
import { VisitParts } from "../parts/VisitParts.tsx";
import { wholeOf } from "../parts/visit.ts";
import { ParticipantsLink, Where } from "../parts/Where.tsx";
import { FACT_WORDS, pauseWordsOf, standingOf } from "../parts/wording.ts";
import type { BookingRecord } from "../record/record.ts";
import { bookingText } from "../strings.ts";
import { StateBadges } from "./StateBadges.tsx";
import { panelText as text } from "./strings.ts";

/** What the guest wrote and answered, then what staff have noted. */
function Notes({ record }: { record: BookingRecord }): JSX.Element | null {
  const booking = wholeOf(record);
  const notes = [
    { label: text.guestNote, value: booking.note },
    ...answerRows(booking.answers),
    ...record.events
      .filter(({ type }) => type === "note_added")
      .map((note) => ({ label: note.actor.name ?? actorOf(note), value: note.data.text })),
  ].filter(({ value }) => value);
  if (notes.length === 0) return null;
  return (
    <dl class="panel-notes">
      {notes.map(({ label, value }, index) => (
        <div key={index}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface Props {
  record: BookingRecord;
  zone: string;
  onOpen: (reference: string, startsAtMs: number) => void;
}

/** All that is to be known before anything is done. */
export function Summary({ record, zone, onOpen }: Props): JSX.Element {
  const { customer, service, visit } = record;
  const booking = wholeOf(record);
  const { phone, email, startsAt, endsAt, series, subscription, nameReading, where } = booking;
  const standing = standingOf(booking, record.waitlistPosition);
  // The desk knows its own address.
  const isRemote = where !== null && where.kind !== "address";
  const facts = [
    ...(visit
      ? [bookingText.visit.title, formatDuration(booking.durationMinutes)]
      : [booking.serviceName, booking.staffName, pauseWordsOf(booking, zone)]),
    FACT_WORDS.resources(booking),
    booking.attendees > 1 && common.people(booking.attendees),
    service.modes.length > 1 && !isRemote && FACT_WORDS.mode(booking),
    series && bookingText.series.position(series.index + 1, series.count),
  ];
  return (
    <>
      {nameReading && <p class="panel-reading muted small">{nameReading}</p>}
      {(phone || email) && (
        <p class="panel-contact">
          {phone && <PhoneLink phone={phone} />}
          {email && <MailLink address={email} />}
        </p>
      )}
      <AlertBanner alerts={customer?.alerts ?? []} />
      <div>
        <p>
          <ShortWhen startsAt={startsAt} endsAt={endsAt} zone={zone} />
        </p>
        <p class="muted small">
          <Dotted>{facts.filter(Boolean).join(" · ")}</Dotted>
        </p>
        {subscription && <p class="muted small">{text.onPlan(subscription.planName)}</p>}
      </div>
      {visit && (
        <VisitParts
          parts={visit.bookings}
          zone={zone}
          current={record.booking.reference}
          linkTo={(part) => (
            <button type="button" onClick={() => onOpen(part.reference, Date.parse(part.startsAt))}>
              {part.serviceName}
            </button>
          )}
        />
      )}
      {isRemote && <Where booking={isLive(record.booking.status) ? record.booking : booking} />}
      {record.participantsMeetingUrl && <ParticipantsLink href={record.participantsMeetingUrl} />}
      <StateBadges booking={booking} />
      {standing && <Notice>{standing}</Notice>}
      <Notes record={record} />
    </>
  );
}
