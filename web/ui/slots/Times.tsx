import type { JSX } from "preact";
import type { SlotView } from "../../../domain/api/views.ts";
import { formatTime } from "../../strings/format.ts";
import { slots } from "../../strings/slots.ts";
import "./Times.css";

interface Props {
  times: SlotView[];
  zone: string;
  selected?: string;
  showsSeats: boolean;
  /** Words each start; by default as a time of day. */
  format?: (instant: string, zone: string) => string;
  onPick: (slot: SlotView) => void;
}

export function Times({ times, zone, selected, showsSeats, format = formatTime, onPick }: Props): JSX.Element {
  return (
    <ul class="times" aria-label={slots.times}>
      {times.map((slot) => (
        <li key={slot.startsAt}>
          <button type="button" class="time" aria-pressed={slot.startsAt === selected} onClick={() => onPick(slot)}>
            <time dateTime={slot.startsAt}>{format(slot.startsAt, zone)}</time>{" "}
            {showsSeats && <small>{slots.seatsLeft(slot.remaining)}</small>}
          </button>
        </li>
      ))}
    </ul>
  );
}
