import type { JSX } from "preact";
import type { BookingView, EventView } from "../../../../../domain/booking/schemas/answers.ts";
import { formatDateTime, formatWhen } from "../../../../language/format.ts";
import { zoneOf } from "../../../../ui/booking/When.tsx";
import { Fold } from "../../../panels/Fold.tsx";
import { Timeline } from "../../../panels/Timeline.tsx";
import { extraLinesOf } from "../history-lines.ts";
import { mergedStops, type PartStop } from "../history-stops.ts";
import type { Managed } from "../managed.ts";
import { manage } from "../strings.ts";

const words = manage.history;

const lengthMs = (start = "", end = ""): number => Date.parse(end) - Date.parse(start);

/** The start alone, or the old and the new. Ends are shown only where a move changed the length. */
function timesOf({ startsAt, endsAt, previousStartsAt, previousEndsAt }: EventView["data"], zone: string): string[] {
  if (!startsAt) return [];
  if (!previousStartsAt) return [words.forTime(formatDateTime(startsAt, zone))];
  const isResized = lengthMs(startsAt, endsAt) !== lengthMs(previousStartsAt, previousEndsAt);
  const when = (start: string, end?: string): string =>
    isResized && end ? formatWhen(start, end, zone) : formatDateTime(start, zone);
  return [words.fromTime(when(previousStartsAt, previousEndsAt)), words.toTime(when(startsAt, endsAt))];
}

/** What the booking was when the event befell it, if it was not yet a booking. */
function phaseAt(events: EventView[], index: number): keyof typeof words.phases | undefined {
  const before = events.slice(0, index).map(({ type }) => type);
  if (before.includes("verified")) return undefined;
  if (events.slice(0, index + 1).some(({ data }) => data.verifyBy)) return "unverified";
  if (before.includes("submitted") || before.includes("accepted")) return undefined;
  if (before.includes("offered")) return "offer";
  const opening = events[0]?.data.status;
  return opening === "held" ? "hold" : opening === "waitlisted" ? "line" : undefined;
}

function stopsOf(event: EventView, phase: ReturnType<typeof phaseAt>, booking: BookingView): PartStop[] {
  const { type, at, actor, data } = event;
  const zone = zoneOf(booking);
  const titles: Partial<Record<EventView["type"], string>> = phase
    ? words.phases[phase]
    : booking.isNoShow
      ? { expired: manage.history.noShow }
      : {};
  const title = titles[type] ?? words.events[type];
  if (!title) return [];
  const dueAt = type === "offered" ? data.expiresAt : data.verifyBy;
  const deadline = dueAt ? [words.answerBy(formatDateTime(dueAt, zone))] : [];
  const times = [...(type === "resized" ? [] : timesOf(data, zone)), ...deadline];
  const reason = data.reason ? [words.reason(data.reason)] : [];
  // A participant acts as a guest too, so "by you" could be untrue.
  const mayBeParticipant =
    actor.type === "guest" && (type === "participant_answered" || type === "participant_changed");
  const when = formatDateTime(at, zone);
  const aside = mayBeParticipant ? when : `${when} · ${words.actors[actor.type]}`;
  return [{ title, times, lines: extraLinesOf(event, booking), reason, aside, at, serviceName: booking.serviceName }];
}

export function History({ parts }: Managed): JSX.Element {
  const stops = parts.map(({ events, booking }) =>
    events.flatMap((event, index) => stopsOf(event, phaseAt(events, index), booking)),
  );
  return (
    <Fold title={words.title}>
      <Timeline stops={mergedStops(stops)} />
    </Fold>
  );
}
