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

function stopsOf({ type, at, actor, data }: EventView, zone: string): Stop[] {
  const title = words.events[type];
  if (!title) return [];
  const lines = [...timesOf(data, zone), ...(data.reason ? [words.reason(data.reason)] : [])];
  return [{ title, lines, aside: `${formatDateTime(at, zone)} · ${words.actors[actor.type]}` }];
}

export function History({ events, booking }: Managed): JSX.Element {
  return (
    <Panel title={words.title}>
      <Timeline stops={events.flatMap((event) => stopsOf(event, booking.timezone))} />
    </Panel>
  );
}
