import type { JSX } from "preact";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import { Marker } from "./Marker.tsx";
import type { ReplayProps } from "./stop.ts";
import { trail } from "./strings.ts";
import "./Scrubber.css";

/** A native slider over a drawing of the events, so that it drags, takes the arrow keys and is read out as one. */
export function Scrubber({ stops, step, onStep }: ReplayProps): JSX.Element | null {
  const stop = stops[step - 1];
  if (!stop) return null;
  const position = trail.position(step, stops.length);
  const along = (sequence: number): string => `${((sequence - 1) / Math.max(1, stops.length - 1)) * 100}%`;

  return (
    <section class="card scrubber" aria-label={trail.replay}>
      <p class="eyebrow">
        {trail.replay} · {position}
      </p>
      <p class="scrubber-event">
        <strong>{stop.title}</strong>{" "}
        <span class="muted small">
          {stop.actor} · {stop.moment}
        </span>
      </p>
      <div class="scrubber-buttons">
        <Button aria-label={trail.previous} busy={step === 1} onClick={() => onStep(step - 1)}>
          <Icon name="left" />
        </Button>
        <Button aria-label={trail.next} busy={step === stops.length} onClick={() => onStep(step + 1)}>
          <Icon name="right" />
        </Button>
      </div>
      <div class="scrubber-slider">
        <div class="scrubber-track" style={{ "--reached": along(step) }} aria-hidden="true">
          {stops.map(({ sequence, look }) => (
            <span key={sequence} style={{ left: along(sequence) }}>
              <Marker look={look} isAhead={sequence > step} />
            </span>
          ))}
        </div>
        <input
          type="range"
          min={1}
          max={stops.length}
          value={step}
          aria-label={trail.scrubber}
          aria-valuetext={trail.spokenPosition(position, stop.title, stop.actor)}
          onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
        />
      </div>
    </section>
  );
}
