import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { formatTime } from "../../language/format.ts";
import { slots } from "./strings.ts";
import "./Times.css";

interface Props {
  times: SlotView[];
  zone: string;
  selected?: string;
  /** The start that is held for the reader. */
  held?: string;
  showsSeats: boolean;
  /** Given where full times are listed too, each as a way onto the waitlist. */
  isFull?: (slot: SlotView) => boolean;
  /** Words each start; by default as a time of day. */
  format?: (instant: string, zone: string) => string;
  onPick: (slot: SlotView) => void;
}

function Time({ startsAt, ...props }: Props & { startsAt: string }): JSX.Element {
  const { times, zone, selected, held, showsSeats, isFull, format = formatTime, onPick } = props;
  const slot = times.find((time) => time.startsAt === startsAt);
  if (!slot) {
    return (
      <button type="button" class="time gone" aria-disabled aria-label={slots.goneTime(format(startsAt, zone))}>
        <small>{slots.gone}</small>
      </button>
    );
  }
  const full = isFull?.(slot);
  const note = full ? slots.full : startsAt === held ? slots.held : showsSeats && slots.seatsLeft(slot.remaining);
  return (
    <button
      type="button"
      class={full ? "time full" : "time"}
      aria-pressed={startsAt === selected}
      onClick={() => onPick(slot)}
    >
      <time dateTime={startsAt}>{format(startsAt, zone)}</time> {note && <small>{note}</small>}
    </button>
  );
}

/** A time that goes while the list is shown leaves its place empty, so that no other slides under the finger. */
export function Times(props: Props): JSX.Element {
  const [seen] = useState(() => new Set<string>());
  for (const { startsAt } of props.times) seen.add(startsAt);
  return (
    <ul class={props.showsSeats || props.isFull ? "times tall" : "times"} aria-label={slots.times}>
      {[...seen].sort().map((startsAt) => (
        <li key={startsAt}>
          <Time {...props} startsAt={startsAt} />
        </li>
      ))}
    </ul>
  );
}
