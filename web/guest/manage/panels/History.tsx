import type { JSX } from "preact";
import type { EventView } from "../../../../domain/api/views.ts";
import { formatDateTime, formatShortDate, formatTimeRange } from "../../../strings/format.ts";
import { manage } from "../../../strings/manage.ts";
import { type Stop, Timeline } from "../../Timeline.tsx";
import type { Managed } from "../managed.ts";
import { Panel } from "./Panel.tsx";

const words = manage.history;

function stopsOf({ type, at, actor, data }: EventView, zone: string): Stop[] {
  const title = words.events[type];
  if (!title) return [];
  const span = (word: (when: string) => string, start?: string, end?: string): string[] =>
    start && end ? [word(`${formatShortDate(start, zone)}, ${formatTimeRange(start, end, zone)}`)] : [];
  const lines = [
    ...span(words.fromTime, data.previousStartsAt, data.previousEndsAt),
    ...span(data.previousStartsAt ? words.toTime : words.forTime, data.startsAt, data.endsAt),
    ...(data.reason ? [words.reason(data.reason)] : []),
  ];
  return [{ title, lines, aside: `${formatDateTime(at, zone)} · ${words.actors[actor.type]}` }];
}

export function History({ events, booking }: Managed): JSX.Element {
  return (
    <Panel title={words.title}>
      <Timeline stops={events.flatMap((event) => stopsOf(event, booking.timezone))} />
    </Panel>
  );
}
