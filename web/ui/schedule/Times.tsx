import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { formatTime, hourIn } from "../../language/clock.ts";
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
  /** Given where the times differ in price. */
  priceOf?: (slot: SlotView) => string;
  /** Words each start; by default as a time of day, under its part of the day. */
  format?: (instant: string, zone: string) => string;
  onPick: (slot: SlotView) => void;
}

function Time({ startsAt, ...props }: Props & { startsAt: string }): JSX.Element {
  const { times, zone, selected, held, showsSeats, isFull, priceOf, format = formatTime, onPick } = props;
  const slot = times.find((time) => time.startsAt === startsAt);
  if (!slot) {
    return (
      <button type="button" class="time gone" aria-disabled aria-label={slots.goneTime(format(startsAt, zone))}>
        <small>{slots.gone}</small>
      </button>
    );
  }
  const full = isFull?.(slot);
  const usual = showsSeats ? slots.seatsLeft(slot.remaining) : priceOf?.(slot);
  const note = full ? slots.full : startsAt === held ? slots.held : usual;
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

/** Morning, afternoon and evening, each by the hour at which it ends. */
const PART_ENDS = [12, 17, 24];

/** So few times read better without headings. */
const FEW_TIMES = 3;

/** A time that goes while the list is shown leaves its place empty, so that no other slides under the finger. */
export function Times(props: Props): JSX.Element {
  const [seen] = useState(() => new Set<string>());
  for (const { startsAt } of props.times) seen.add(startsAt);
  const isGrouped = !props.format && seen.size > FEW_TIMES;
  const parts: string[][] = [];
  for (const startsAt of [...seen].sort()) {
    const part = isGrouped ? PART_ENDS.findIndex((end) => hourIn(startsAt, props.zone) < end) : 0;
    parts[part] = [...(parts[part] ?? []), startsAt];
  }
  // Four to a row on a phone, where the clock has 24 hours and no time needs words under it.
  const isShort = isGrouped && !props.showsSeats && !props.isFull && !/\s/.test(formatTime(0, props.zone));
  return (
    <ul class={isShort ? "day-parts short" : "day-parts"} aria-label={slots.times}>
      {parts.map((starts, part) => (
        <li key={part} class="times">
          {isGrouped && <h3>{slots.partsOfDay[part]}</h3>}
          {starts.map((startsAt) => (
            <Time key={startsAt} {...props} startsAt={startsAt} />
          ))}
        </li>
      ))}
    </ul>
  );
}
