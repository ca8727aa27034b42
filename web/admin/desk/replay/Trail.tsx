import type { ComponentChildren, JSX } from "preact";
import { formatZone } from "../../../language/format.ts";
import { slots } from "../../../ui/schedule/strings.ts";
import { Byline } from "./Byline.tsx";
import { Change } from "./Change.tsx";
import type { Route } from "./folding.ts";
import { Marker } from "./Marker.tsx";
import type { ReplayProps, Stop } from "./stop.ts";
import { trail } from "./strings.ts";
import "./Trail.css";

interface ItemProps {
  stop: Stop;
  /** How many stops it lies ahead of replay: 0 for the one that replay stands at. */
  ahead: number;
  onClick: () => void;
}

function StopItem({ stop, ahead, onClick }: ItemProps): JSX.Element {
  const { look, remarks } = stop;
  const isRoutine = !look[1];
  return (
    <li data-routine={isRoutine} data-reached={ahead < 0}>
      <button type="button" aria-current={ahead === 0 && "step"} onClick={onClick}>
        <span class="stop-marker">
          <Marker look={look} isAhead={ahead > 0} />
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

interface Props extends Pick<ReplayProps, "onStep"> {
  route: Route;
  zone: string;
  /** What goes under the events. */
  children: ComponentChildren;
}

/** The events, oldest first, with who caused it and what it changed. Each one takes replay there. */
export function Trail({ route, zone, onStep, children }: Props): JSX.Element {
  return (
    <section class="card" aria-labelledby="trail-title">
      <h2 id="trail-title">{trail.trail}</h2>
      <p class="muted small">{slots.timesIn(formatZone(zone))}</p>
      <ol class="plain-list stops">
        {route.stops.map((stop, index) => (
          <StopItem
            key={stop.sequence}
            stop={stop}
            ahead={index - route.index}
            onClick={() => onStep(route.stepAt(index))}
          />
        ))}
      </ol>
      {children}
    </section>
  );
}
