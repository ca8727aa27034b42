import type { JSX } from "preact";
import { common } from "../../../language/strings.ts";
import { answerRows } from "../../../ui/booking/AnswerRows.tsx";
import { Notice } from "../../../ui/states.tsx";
import { AlertBanner } from "../../desk/customer/Alerts.tsx";
import { Dotted } from "../../desk/Dotted.tsx";
import { PhoneLink } from "../../desk/PhoneLink.tsx";
import { MailLink } from "../../desk/record/MailLink.tsx";
import { actorOf } from "../../desk/replay/wording.ts";
import { ShortWhen } from "../parts/ShortWhen.tsx";
import { FACT_WORDS, standingOf } from "../parts/wording.ts";
import type { BookingRecord } from "../record/record.ts";
import { bookingText } from "../strings.ts";
import { StateBadges } from "./StateBadges.tsx";
import { panelText as text } from "./strings.ts";

/** What the guest wrote and answered, then what staff have noted. */
function Notes({ record: { booking, events } }: { record: BookingRecord }): JSX.Element | null {
  const notes = [
    { label: text.guestNote, value: booking.note },
    ...answerRows(booking.answers),
    ...events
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

/** All that is to be known before anything is done. */
export function Summary({ record, zone }: { record: BookingRecord; zone: string }): JSX.Element {
  const { booking, customer, service } = record;
  const { phone, email, startsAt, endsAt, series, subscription } = booking;
  const standing = standingOf(booking, record.waitlistPosition);
  const facts = [
    booking.serviceName,
    booking.staffName,
    FACT_WORDS.resources(booking),
    booking.attendees > 1 && common.people(booking.attendees),
    service.modes.length > 1 && FACT_WORDS.mode(booking),
    series && bookingText.series.position(series.index + 1, series.count),
  ];
  return (
    <>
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
      <StateBadges booking={booking} />
      {standing && <Notice>{standing}</Notice>}
      <Notes record={record} />
    </>
  );
}
