import type { JSX } from "preact";
import { Button } from "../../../ui/Button.tsx";
import { Icon } from "../../../ui/Icon.tsx";
import type { Route } from "./folding.ts";
import { Marker } from "./Marker.tsx";
import type { ReplayProps } from "./stop.ts";
import { trail } from "./strings.ts";
import "./bare-range.css";
import "./Scrubber.css";

/** A native slider over a drawing of the events, so that it drags, takes the arrow keys and is read out as one. */
export function Scrubber({ route, onStep }: { route: Route } & Pick<ReplayProps, "onStep">): JSX.Element | null {
  const { stops, index, stepAt } = route;
  const stop = stops[index];
  if (!stop) return null;
  const position = trail.position(index + 1, stops.length);
  const along = (at: number): string => `${(at / Math.max(1, stops.length - 1)) * 100}%`;
  const goTo = (at: number): void => onStep(stepAt(at));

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
        <Button aria-label={trail.previous} busy={index === 0} onClick={() => goTo(index - 1)}>
          <Icon name="left" />
        </Button>
        <Button aria-label={trail.next} busy={index === stops.length - 1} onClick={() => goTo(index + 1)}>
          <Icon name="right" />
        </Button>
      </div>
      <div class="scrubber-slider">
        <div class="scrubber-track" style={{ "--reached": along(index) }} aria-hidden="true">
          {stops.map(({ sequence, look }, at) => (
            <span key={sequence} style={{ left: along(at) }}>
              <Marker look={look} isAhead={at > index} />
            </span>
          ))}
        </div>
        <input
          class="bare-range"
          type="range"
          min={1}
          max={stops.length}
          value={index + 1}
          aria-label={trail.scrubber}
          aria-valuetext={trail.spokenPosition(position, stop.title, stop.actor)}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber - 1)}
        />
      </div>
    </section>
  );
}
