import { Fragment, type JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { daysBetween, type Span } from "../../../../domain/core/time/days.ts";
import { formatTime } from "../../../language/format.ts";
import { piecesOn } from "../blocks/pieces.ts";
import { ColumnHead, titleOf } from "../ColumnHead.tsx";
import type { Column } from "../columns.ts";
import type { Drawing } from "../drawing.ts";
import { arrange, drawnOn, ROW_MS, rowsOf, STEP_MS, shareRuler, ticksOf } from "../layout.ts";
import type { Moving } from "../move/useMoving.ts";
import { diary as text } from "../strings.ts";
import { blockTitle } from "../wording.ts";
import { followArrows } from "./arrows.ts";
import { Track } from "./Track.tsx";
import { useDrag } from "./useDrag.ts";
import { useMoveKeys } from "./useMoveKeys.ts";
import { VisitLinks } from "./VisitLinks.tsx";
import "./Timeline.css";

const rowsIn = ({ fromMs, toMs }: Span): number => Math.ceil((toMs - fromMs) / ROW_MS);

function Ruler({ frame, drawing: { zone, nowMs } }: { frame: Span; drawing: Drawing }): JSX.Element {
  const at = (ms: number): { gridRow: string } => ({ gridRow: rowsOf({ fromMs: ms, toMs: ms }, frame) });
  const hasNow = frame.fromMs <= nowMs && nowMs < frame.toMs;
  return (
    <div class="diary-ruler" aria-hidden="true">
      <div class="diary-corner" />
      <div class="diary-ticks">
        {ticksOf(frame, zone)
          .filter((tickMs) => !hasNow || Math.abs(tickMs - nowMs) > STEP_MS)
          .map((tickMs) => (
            <span key={tickMs} style={at(tickMs)}>
              {formatTime(tickMs, zone)}
            </span>
          ))}
        {daysBetween(1, rowsIn(frame)).map((row) => (
          <div key={row} class="diary-strut" style={{ gridRow: row }} />
        ))}
        {hasNow && (
          <span class="diary-clock" style={at(nowMs)}>
            <b>{formatTime(nowMs, zone)}</b>
          </span>
        )}
      </div>
    </div>
  );
}

/** A day off is narrow. Bookings side by side make a column wider, and so does a word that would have to be broken. */
function widthOf({ day, frame }: Column): string {
  const tracks = Math.max(0, ...arrange(piecesOn(day), frame).map((placed) => placed.tracks));
  if (tracks === 0 && day.open.length === 0) return "minmax(6.5rem, 0.4fr)";
  const letters = drawnOn(day).flatMap((block) =>
    blockTitle(block)
      .split(/[\s-]/)
      .map(({ length }) => length),
  );
  const trackRem = 1 + 0.5 * Math.min(14, Math.max(8, ...letters));
  return `minmax(${Math.max(6.5, 0.75 + trackRem * tracks)}rem, ${tracks > 2 ? tracks / 2 : 1}fr)`;
}

/** For a day too long to fit: the present if it is in view, or else the first booking. */
function scrollToPresent(scroller: HTMLElement | null): void {
  const first = scroller?.querySelector(".diary-now") ?? scroller?.querySelector(".diary-block");
  if (!scroller || !first) return;
  const belowPx = first.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  if (belowPx > scroller.clientHeight / 2) scroller.scrollTop = belowPx - scroller.clientHeight / 3;
}

interface Props {
  columns: Column[];
  drawing: Drawing;
  moving: Moving;
}

export function Timeline({ columns, drawing, moving }: Props): JSX.Element {
  const { zone } = drawing;
  const scroller = useRef<HTMLElement>(null);
  const onGrab = useDrag({ moving, columns });
  useMoveKeys(moving, columns);
  useLayoutEffect(() => {
    scrollToPresent(scroller.current);
    // A browser lets a drag stop a scroll only where something was listening before the finger came down.
    scroller.current?.addEventListener("touchmove", () => {}, { passive: false });
  }, []);

  // The panel takes its room from the timeline, perhaps the very part that was pressed.
  useLayoutEffect(() => {
    const chosen = scroller.current?.querySelector('.diary-track > [aria-current="true"], .diary-chosen');
    chosen?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [JSON.stringify(drawing.opened), columns[0]?.key]);

  let line = 0;
  const ruled = columns.map((column, index) => {
    const before = columns[index - 1]?.frame;
    const hasRuler = !(before && shareRuler(before, column.frame, zone));
    line += hasRuler ? 2 : 1;
    return { column, hasRuler, line };
  });
  const style = {
    "--rows": Math.max(...columns.map(({ frame }) => rowsIn(frame))),
    gridTemplateColumns: ruled.map(({ column, hasRuler }) => `${hasRuler ? "4rem " : ""}${widthOf(column)}`).join(" "),
  };
  return (
    <section
      ref={scroller}
      class="diary-timeline"
      aria-label={text.timeline}
      data-moving={moving.move?.by}
      onKeyDown={followArrows}
    >
      <div class="diary-grid" style={style}>
        {ruled.map(({ column, hasRuler }) => (
          <Fragment key={column.key}>
            {hasRuler && <Ruler frame={column.frame} drawing={drawing} />}
            <div class="diary-column" data-column={column.key}>
              <ColumnHead column={column} drawing={drawing} />
              <Track
                column={column}
                title={titleOf(column, drawing)}
                drawing={drawing}
                moving={moving}
                onGrab={onGrab}
              />
            </div>
          </Fragment>
        ))}
        <VisitLinks columns={ruled} visits={drawing.visits} />
      </div>
    </section>
  );
}
