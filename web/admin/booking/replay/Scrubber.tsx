import type { JSX } from "preact";
import { trail } from "../../../strings/admin-trail.ts";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import type { Moment } from "../record.ts";
import { Marker } from "./Marker.tsx";
import { actorOf, formatMoment, titleOf } from "./wording.ts";
import "./Scrubber.css";

/** A native slider over a drawing of the events, so that it drags, takes the arrow keys and is read out as one. */
export function Scrubber({ record, step, onStep }: Moment & { onStep: (step: number) => void }): JSX.Element | null {
  const { events, booking } = record;
  const event = events[step - 1];
  if (!event) return null;
  const position = trail.position(step, events.length);
  const along = (sequence: number): string => `${((sequence - 1) / Math.max(1, events.length - 1)) * 100}%`;

  return (
    <section class="card scrubber" aria-label={trail.replay}>
      <p class="eyebrow">
        {trail.replay} · {position}
      </p>
      <p class="scrubber-event">
        <strong>{titleOf(event, record)}</strong>{" "}
        <span class="muted small">
          {actorOf(event)} · {formatMoment(event.at, booking.serviceTimezone)}
        </span>
      </p>
      <div class="scrubber-buttons">
        <Button aria-label={trail.previous} busy={step === 1} onClick={() => onStep(step - 1)}>
          <Icon name="left" />
        </Button>
        <Button aria-label={trail.next} busy={step === events.length} onClick={() => onStep(step + 1)}>
          <Icon name="right" />
        </Button>
      </div>
      <div class="scrubber-slider">
        <div class="scrubber-track" style={{ "--reached": along(step) }} aria-hidden="true">
          {events.map(({ sequence, type }) => (
            <span key={sequence} style={{ left: along(sequence) }}>
              <Marker type={type} isAhead={sequence > step} />
            </span>
          ))}
        </div>
        <input
          type="range"
          min={1}
          max={events.length}
          value={step}
          aria-label={trail.scrubber}
          aria-valuetext={trail.spokenPosition(position, titleOf(event, record), actorOf(event))}
          onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
        />
      </div>
    </section>
  );
}
