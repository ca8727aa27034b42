import type { JSX } from "preact";
import { formatZone } from "../../../language/format.ts";
import { slots } from "../../../ui/schedule/strings.ts";
import { Byline } from "./Byline.tsx";
import { Change } from "./Change.tsx";
import { Marker } from "./Marker.tsx";
import type { ReplayProps, Stop } from "./stop.ts";
import { trail } from "./strings.ts";
import "./Trail.css";

function StopItem({ stop, step, onStep }: ReplayProps & { stop: Stop }): JSX.Element {
  const { sequence, look, remarks } = stop;
  const isRoutine = !look[1];
  return (
    <li data-routine={isRoutine} data-reached={sequence < step}>
      <button type="button" aria-current={sequence === step && "step"} onClick={() => onStep(sequence)}>
        <span class="stop-marker">
          <Marker look={look} isAhead={sequence > step} />
        </span>
        <span class="stop-text">
          <span class="stop-title">{[stop.title, isRoutine && remarks].filter(Boolean).join(" · ")}</span>{" "}
          <Byline actor={stop.actor} moment={stop.moment} />{" "}
          {stop.differences.map(({ key, ...difference }) => (
            <Change key={key} {...difference} />
          ))}{" "}
          {!isRoutine && <span class="stop-remarks">{remarks}</span>}
        </span>
      </button>
    </li>
  );
}

/** Every event, oldest first, with who caused it and what it changed. Each one takes replay there. */
export function Trail({ zone, ...replay }: ReplayProps & { zone: string }): JSX.Element {
  return (
    <section class="card" aria-labelledby="trail-title">
      <h2 id="trail-title">{trail.trail}</h2>
      <p class="muted small">{slots.timesIn(formatZone(zone))}</p>
      <ol class="plain-list stops">
        {replay.stops.map((stop) => (
          <StopItem key={stop.sequence} {...replay} stop={stop} />
        ))}
      </ol>
    </section>
  );
}
