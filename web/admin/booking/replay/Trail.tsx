import type { JSX } from "preact";
import type { EventView } from "../../../../domain/api/views.ts";
import { trail } from "../../../strings/admin-trail.ts";
import { formatZone } from "../../../strings/format.ts";
import { slots } from "../../../strings/slots.ts";
import type { Moment } from "../record.ts";
import { Change } from "./Change.tsx";
import { isRoutine, Marker } from "./Marker.tsx";
import { changedFacts } from "./steps.ts";
import { actorOf, FACT_WORDS, formatMoment, remarksOn, titleOf } from "./wording.ts";
import "./Trail.css";

type Props = Moment & { onStep: (step: number) => void };

function Stop({ event, record, step, onStep }: Props & { event: EventView }): JSX.Element {
  const { sequence, type } = event;
  const [before, after = record.booking] = [record.states[sequence - 2], record.states[sequence - 1]];
  const remarks = remarksOn(event, after.serviceTimezone);
  return (
    <li data-routine={isRoutine(type)} data-reached={sequence < step}>
      <button type="button" aria-current={sequence === step && "step"} onClick={() => onStep(sequence)}>
        <span class="stop-marker">
          <Marker type={type} isAhead={sequence > step} />
        </span>
        <span class="stop-text">
          <span class="stop-title">
            {[titleOf(event, record), isRoutine(type) && remarks].filter(Boolean).join(" · ")}
          </span>{" "}
          <span class="muted">
            {actorOf(event)} · {formatMoment(event.at, after.serviceTimezone)}
          </span>{" "}
          {!before && <span>{FACT_WORDS.when(after)}</span>}
          {changedFacts(before, after).map((fact) => (
            <Change key={fact} before={before && FACT_WORDS[fact](before)} after={FACT_WORDS[fact](after)} />
          ))}{" "}
          {!isRoutine(type) && <span class="stop-remarks">{remarks}</span>}
        </span>
      </button>
    </li>
  );
}

/** Every event, oldest first, with who caused it and what it changed. Each one takes replay there. */
export function Trail(props: Props): JSX.Element {
  const { events, booking } = props.record;
  return (
    <section class="card" aria-labelledby="trail-title">
      <h2 id="trail-title">{trail.trail}</h2>
      <p class="muted small">{slots.timesIn(formatZone(booking.serviceTimezone))}</p>
      <ol class="plain-list stops">
        {events.map((event) => (
          <Stop key={event.sequence} {...props} event={event} />
        ))}
      </ol>
    </section>
  );
}
