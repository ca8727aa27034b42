import type { JSX } from "preact";
import type { BookingView } from "../../../../domain/booking/schemas/answers.ts";
import { isLive } from "../../../../domain/booking/state/vocabulary.ts";
import {
  dateIn,
  formatDate,
  formatDateTime,
  formatDayOfYear,
  formatDuration,
  formatTime,
  formatTimeRange,
  formatZone,
  localZone,
  zoneCity,
} from "../../../language/format.ts";
import { common } from "../../../language/strings.ts";
import { OwnTime, type Zones, zoneOf } from "../../../ui/booking/When.tsx";
import { Fact } from "./Fact.tsx";
import { isAhead, namesOf, spanOf, standingParts } from "./parts.ts";
import { summary as words } from "./strings.ts";
import { Where } from "./Where.tsx";

const { labels } = common;

/** This year goes without saying. */
export function formatNearDate(instant: string, zone: string): string {
  const date = dateIn(instant, zone);
  return date.slice(0, 4) === dateIn(Date.now(), zone).slice(0, 4) ? formatDayOfYear(date) : formatDate(instant, zone);
}

interface WhenProps extends Zones {
  startsAt: string;
  endsAt: string;
  isOff: boolean;
}

/** For a guest who has travelled since booking, by their device's clock too. */
export function WhenFact({ startsAt, endsAt, isOff, ...zones }: WhenProps): JSX.Element {
  const zone = zoneOf(zones);
  const localStart = formatDateTime(startsAt, localZone);
  const isElsewhere = [zone, zones.timezone].every((other) => localStart !== formatDateTime(startsAt, other));
  return (
    <Fact icon="calendar" label={labels.when}>
      <p class={isOff ? "appointment-when muted" : "appointment-when"}>
        <span>{formatNearDate(startsAt, zone)}</span> <span>{formatTimeRange(startsAt, endsAt, zone)}</span>
      </p>
      <p class="muted small">{formatZone(zone, startsAt)}</p>
      <OwnTime startsAt={startsAt} shown={zone} own={zones.timezone} />
      {isElsewhere && <p class="muted small">{words.onThisDevice(localStart, zoneCity(localZone))}</p>}
    </Fact>
  );
}

const aboutOf = ({ durationMinutes, staffName, attendees }: BookingView): string =>
  [formatDuration(durationMinutes), staffName && words.withPerson(staffName), attendees > 1 && common.people(attendees)]
    .filter(Boolean)
    .join(" · ");

/** A part that has another status than the first says so, and one that was moved to another day has its date. */
function Parts({ parts, first }: { parts: BookingView[]; first: BookingView }): JSX.Element {
  const zone = zoneOf(first);
  const day = dateIn(first.startsAt, zone);
  return (
    <ol class="appointment-parts">
      {parts.map((part) => (
        <li key={part.reference} class={isLive(part.status) === isLive(first.status) ? undefined : "muted"}>
          <p>
            <strong>{part.serviceName}</strong>{" "}
            <span>{(dateIn(part.startsAt, zone) === day ? formatTime : formatDateTime)(part.startsAt, zone)}</span>
          </p>
          <p class="muted small">{part.status === first.status ? aboutOf(part) : common.statuses[part.status]}</p>
        </li>
      ))}
    </ol>
  );
}

/** Each place once, with the parts that are there. */
function Places({ parts }: { parts: BookingView[] }): JSX.Element[] {
  const keyOf = ({ where, meetingUrl }: BookingView): string => JSON.stringify([where, meetingUrl]);
  const keys = [...new Set(parts.map(keyOf))];
  return keys.flatMap((key) => {
    const there = parts.filter((part) => keyOf(part) === key);
    const { where, meetingUrl = null } = there[0] ?? {};
    const of = keys.length > 1 ? namesOf(there) : undefined;
    return where
      ? [<Where key={key} where={where} meetingUrl={meetingUrl} isAhead={there.some(isAhead)} of={of} />]
      : [];
  });
}

/** When, where, what and with whom: of one booking, or of a visit's parts. It brings no card, heading or status. */
export function Appointment({ bookings }: { bookings: readonly BookingView[] }): JSX.Element | null {
  const standing = standingParts(bookings);
  const [first] = standing;
  if (!first) return null;
  return (
    <dl class="facts">
      <WhenFact {...first} {...spanOf(standing)} isOff={!isLive(first.status)} />
      <Places parts={standing} />
      <Fact icon={standing.some(({ staff }) => staff) ? "person" : "tag"} label={labels.service}>
        {bookings.length > 1 ? (
          <Parts parts={[...standing, ...bookings.filter((part) => !standing.includes(part))]} first={first} />
        ) : (
          <>
            <p>
              <strong>{first.serviceName}</strong>
            </p>
            <p class="muted small">{aboutOf(first)}</p>
          </>
        )}
      </Fact>
    </dl>
  );
}
