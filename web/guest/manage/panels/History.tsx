import type { JSX } from "preact";
import type { EventView } from "../../../../domain/api/views.ts";
import { formatDateTime, formatWhen } from "../../../strings/format.ts";
import { manage } from "../../../strings/manage.ts";
import { type Stop, Timeline } from "../../Timeline.tsx";
import type { Managed } from "../managed.ts";
import { Panel } from "./Panel.tsx";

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
  if (before.includes("submitted") || before.includes("accepted")) return undefined;
  if (before.includes("offered")) return "offer";
  const opening = events[0]?.data.status;
  return opening === "held" ? "hold" : opening === "waitlisted" ? "line" : undefined;
}

function stopsOf({ type, at, actor, data }: EventView, phase: ReturnType<typeof phaseAt>, zone: string): Stop[] {
  const titles: Partial<Record<EventView["type"], string>> = phase ? words.phases[phase] : {};
  const title = titles[type] ?? words.events[type];
  if (!title) return [];
  const deadline = type === "offered" && data.expiresAt ? [words.answerBy(formatDateTime(data.expiresAt, zone))] : [];
  const lines = [...timesOf(data, zone), ...deadline, ...(data.reason ? [words.reason(data.reason)] : [])];
  return [{ title, lines, aside: `${formatDateTime(at, zone)} · ${words.actors[actor.type]}` }];
}

export function History({ events, booking }: Managed): JSX.Element {
  return (
    <Panel title={words.title}>
      <Timeline stops={events.flatMap((event, index) => stopsOf(event, phaseAt(events, index), booking.timezone))} />
    </Panel>
  );
}
