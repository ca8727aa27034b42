import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import { PhoneLink } from "../../desk/PhoneLink.tsx";
import { bookingText } from "../strings.ts";
import "./Where.css";

const text = bookingText.where;

function Join({ href }: { href: string }): JSX.Element {
  return (
    <a class="button" href={href} target="_blank" rel="noreferrer">
      {text.join}
    </a>
  );
}

export function ParticipantsLink({ href }: { href: string }): JSX.Element {
  return (
    <p class="desk-where">
      {text.participantOnline} <Join href={href} />
    </p>
  );
}

/** Where the guest was told to come, or how the two meet. */
export function Where({ booking: { where, meetingUrl, status } }: { booking: BookingView }): JSX.Element | null {
  if (!where) return null;
  if (where.kind === "address") return <p class="desk-where">{where.address}</p>;
  if (where.kind === "phone")
    return (
      <p class="desk-where">
        {text.calledBy[where.calledBy]} {where.phone ? <PhoneLink phone={where.phone} /> : text.noNumber}
      </p>
    );
  return (
    <p class="desk-where">
      {text.online}{" "}
      {meetingUrl ? (
        <Join href={meetingUrl} />
      ) : (
        isLive(status) && <span class="muted small">{where.hasLink ? text.linkLater : text.noLink}</span>
      )}
    </p>
  );
}
