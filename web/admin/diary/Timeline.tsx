import { type CSSProperties, Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Span } from "../../../domain/core/time/days.ts";
import { clipped, minutesOf } from "../../../domain/diary/openings.ts";
import type { Lane, LaneDay } from "../../../domain/diary/routes.ts";
import { formatTime, formatTimeRange, formatWhen } from "../../language/format.ts";
import { Link } from "../../ui/router.tsx";
import { newBookingAddress } from "./address.ts";
import { BlockCard, type Drawing } from "./BlockCard.tsx";
import { arrange, extentOf, frameOf, hoursOf, percentBooked, shareRuler, ticksOf, visibleHours } from "./layout.ts";
import { Meter } from "./Meter.tsx";
import { calendar as text } from "./strings.ts";
import { closureLabel, occupancyLabel } from "./wording.ts";
import "./Timeline.css";

/** A lane on a day, under the name of whichever of the two tells it from its neighbours. */
export interface Column {
  lane: Lane;
  day: LaneDay;
  title: string;
  /** Where its title leads. */
  href: string;
}

function styleOf(span: Span, frame: Span): CSSProperties {
  const { top, height } = extentOf(span, frame);
  return { "--top": top, "--height": height };
}

function Ruler({ frame, zone }: { frame: Span; zone: string }): JSX.Element {
  return (
    <div class="cal-ruler" aria-hidden="true">
      <div class="cal-head" />
      {ticksOf(frame).map((tick) => (
        <span key={tick}>{formatTime(tick, zone)}</span>
      ))}
    </div>
  );
}

function Backdrop({ lane, day, frame, zone }: Column & { frame: Span; zone: string }): JSX.Element {
  return (
    <>
      {day.open.map((span) => (
        <div key={span.fromMs} class="cal-open" style={styleOf(span, frame)}>
          {lane.service && span.toMs > Date.now() && (
            <Link
              href={newBookingAddress(lane, day.date)}
              aria-label={text.addTo(lane.name, formatWhen(span.fromMs, span.toMs, zone))}
            >
              <span>{text.add}</span>
            </Link>
          )}
        </div>
      ))}
      {clipped(day.closures, frame).map((closure, index) => (
        <p key={index} class="cal-closure" style={styleOf(closure, frame)}>
          <span>{closureLabel(lane, closure.reason)}</span>
          <span class="visually-hidden">{formatTimeRange(closure.fromMs, closure.toMs, zone)}</span>
        </p>
      ))}
    </>
  );
}

function Track({ column, frame, ...drawing }: Drawing & { column: Column; frame: Span }): JSX.Element {
  const { lane, day, title, href } = column;
  const placed = arrange(day.blocks);
  const nowMs = Date.now();
  return (
    <div class="cal-column" style={{ "--widest": Math.max(1, ...placed.map(({ tracks }) => tracks)) }}>
      <div class="cal-head">
        <h3>
          <Link href={href} title={title}>
            {title}
          </Link>
        </h3>
        <p>{occupancyLabel(lane, day)}</p>
        <Meter percent={percentBooked(day)} />
      </div>
      <div class="cal-track" style={{ "--hours": hoursOf(frame) }}>
        <Backdrop {...column} frame={frame} zone={drawing.zone} />
        {placed.map(({ item, span, track, tracks }) => (
          <div
            key={item.key}
            class="cal-slot"
            style={{ ...styleOf(span, frame), "--track": track, "--tracks": tracks }}
          >
            <BlockCard block={item} lane={lane} {...drawing} />
          </div>
        ))}
        {frame.fromMs <= nowMs && nowMs < frame.toMs && (
          <div class="cal-now" style={styleOf({ fromMs: nowMs, toMs: nowMs }, frame)} />
        )}
      </div>
    </div>
  );
}

/** A day of long hours opens at the present, not at its start. */
function scrollToPresent(scroller: HTMLElement | null): void {
  const now = scroller?.querySelector<HTMLElement>(".cal-now");
  if (scroller && now) scroller.scrollTop = now.offsetTop - scroller.clientHeight / 3;
}

export function Timeline({ columns, ...drawing }: Drawing & { columns: Column[] }): JSX.Element {
  const { zone } = drawing;
  const days = columns.map(({ day }) => day);
  const hours = visibleHours(days, zone);
  const framed = columns.map((column) => ({ column, frame: frameOf(column.day.date, zone, hours) }));
  const hasShortBlocks = days.some(({ blocks }) => blocks.some((block) => minutesOf(block) < 30));
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => scrollToPresent(scroller.current), []);
  return (
    <section ref={scroller} class="cal-timeline" aria-label={text.timeline} data-tall={hasShortBlocks}>
      <div>
        {framed.map(({ column, frame }, index) => {
          const before = framed[index - 1]?.frame;
          return (
            <Fragment key={`${column.lane.key} ${column.day.date}`}>
              {!(before && shareRuler(before, frame, zone)) && <Ruler frame={frame} zone={zone} />}
              <Track column={column} frame={frame} {...drawing} />
            </Fragment>
          );
        })}
      </div>
    </section>
  );
}

export function Legend(): JSX.Element {
  return (
    <ul class="cal-legend plain-list muted small">
      {Object.entries({ ...text.legend, now: text.now }).map(([kind, label]) => (
        <li key={kind} data-kind={kind}>
          {label}
        </li>
      ))}
    </ul>
  );
}
