import type { JSX } from "preact";
import type { WhereView } from "../../../../domain/booking/schemas/answers.ts";
import { common } from "../../../language/strings.ts";
import { LinkedText } from "../../../ui/LinkedText.tsx";
import { PhoneLink } from "../../panels/ReachUs.tsx";
import { Fact } from "./Fact.tsx";
import { summary as words } from "./strings.ts";

/** Longer notes fold away, or they would push what follows off a phone's screen. */
const MOST_NOTE_CHARACTERS_SHOWN = 140;
const MOST_NOTE_LINES_SHOWN = 3;

interface Props {
  where: WhereView;
  meetingUrl: string | null;
  /** It is still to come or under way, so the guest needs to know how to get there. */
  isAhead: boolean;
  /** Whose place it is, where a visit has several. */
  of?: string | undefined;
}

function Outward({ href, label, look }: { href: string; label: string; look: string }): JSX.Element {
  return (
    <a class={look} href={href} target="_blank" rel="noreferrer">
      {label}
      <span class="visually-hidden">{words.newTab}</span>
    </a>
  );
}

function ArrivalNotes({ text }: { text: string }): JSX.Element {
  const notes = (
    <p class="appointment-text muted small">
      <LinkedText text={text} />
    </p>
  );
  if (text.length <= MOST_NOTE_CHARACTERS_SHOWN && text.split("\n").length <= MOST_NOTE_LINES_SHOWN) return notes;
  return (
    <details class="appointment-notes">
      <summary>{words.arrival}</summary>
      {notes}
    </details>
  );
}

/** An address and the way to it, a meeting to join, or who calls whom. */
export function Where({ where, meetingUrl, isAhead, of }: Props): JSX.Element {
  const whose = of && <p class="muted small">{of}</p>;
  if (where.kind === "address") {
    return (
      <Fact icon="pin" label={words.where}>
        {whose}
        <p class="appointment-text">
          {where.address} {isAhead && <Outward href={where.mapUrl} label={words.map} look="appointment-map" />}
        </p>
        {isAhead && where.arrivalNotes && <ArrivalNotes text={where.arrivalNotes} />}
      </Fact>
    );
  }
  if (where.kind === "online") {
    return (
      <Fact icon="video" label={words.where}>
        {whose}
        <p>{common.modes.online}</p>
        {isAhead &&
          (meetingUrl ? (
            <Outward href={meetingUrl} label={words.join} look="button primary appointment-join" />
          ) : (
            <p class="muted small">{where.hasLink ? words.linkOnceConfirmed : words.linkFromUs}</p>
          ))}
      </Fact>
    );
  }
  return (
    <Fact icon="phone" label={words.where}>
      {whose}
      <p>{common.modes.phone}</p>
      {isAhead && (
        <p class="muted small">
          {where.calledBy === "business" ? (
            words.weCall(where.phone)
          ) : (
            <>
              {words.youCall} {where.phone && <PhoneLink phone={where.phone} />}
            </>
          )}
        </p>
      )}
    </Fact>
  );
}
