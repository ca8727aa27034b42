import type { CSSProperties, JSX } from "preact";
import { useState } from "preact/hooks";
import { overlaps, type Span } from "../../../../domain/core/time/days.ts";
import { clipped, minutesOf } from "../../../../domain/diary/openings.ts";
import type { Hold } from "../../../../domain/diary/routes.ts";
import { formatDuration, formatTime, formatTimeRange } from "../../../language/format.ts";
import { BlockCard } from "../blocks/BlockCard.tsx";
import { tintOfBlock } from "../blocks/colours.ts";
import { HoldCard } from "../blocks/HoldCard.tsx";
import { looseHoldsOn } from "../blocks/holds.ts";
import { type Piece, piecesOn } from "../blocks/pieces.ts";
import type { Column } from "../columns.ts";
import type { Drawing } from "../drawing.ts";
import { gapAt, gapsOf, startAround } from "../gaps.ts";
import { arrange, type Placed, rowsOf, STEP_MS, ticksOf } from "../layout.ts";
import { liftedIn } from "../move/target.ts";
import type { Moving } from "../move/useMoving.ts";
import { diary as text } from "../strings.ts";
import { closureLabel } from "../wording.ts";
import { GapButton } from "./GapButton.tsx";
import { MoveLayer } from "./MoveLayer.tsx";
import { instantAtY } from "./pointing.ts";
import { placeOf } from "./useDrag.ts";

export const MOVE_HINT_ID = "diary-move-hint";

interface Props {
  column: Column;
  title: string;
  drawing: Drawing;
  moving: Moving;
  onGrab: (down: PointerEvent, piece: Piece, column: Column) => void;
}

const styleOf = ({ span, track, tracks }: Placed<unknown>, frame: Span): CSSProperties => ({
  gridRow: rowsOf(span, frame),
  "--track": track,
  "--tracks": tracks,
  "--head-padding": minutesOf(span) < 30 ? "0px" : "2px",
});

function PlacedBlock({ placed, column, drawing, moving, onGrab }: Props & { placed: Placed<Piece> }): JSX.Element {
  const { item: piece } = placed;
  const { block } = piece;
  // A no-show keeps to the right, and leaves its time to be clicked.
  const isAside = block.guest?.isNoShow && placed.tracks === 1;
  const style = styleOf(isAside ? { ...placed, track: 1, tracks: 2 } : placed, column.frame);
  const card = { piece, lane: column.lane, drawing, style };
  if (drawing.isPast || !block.guest?.canMove) return <BlockCard {...card} />;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key.toLowerCase() !== "m" || event.ctrlKey || event.metaKey || event.altKey || moving.current()) return;
    event.preventDefault();
    moving.pickUp(block, placeOf(block, column), "keys", event.shiftKey);
  }
  return (
    <BlockCard
      {...card}
      isLifted={moving.move && liftedIn(moving.move).some(({ key }) => key === block.key)}
      aria-describedby={MOVE_HINT_ID}
      onKeyDown={onKeyDown}
      onPointerDown={(down) => onGrab(down, piece, column)}
    >
      {piece.toMs === block.toMs && block.toMs <= column.frame.toMs && <span class="diary-grip" />}
    </BlockCard>
  );
}

/** The start that a click would choose, with the handlers that keep it. */
function usePointedTime(column: Column): [number | undefined, (event: MouseEvent) => number | undefined, () => void] {
  const [pointedMs, setPointedMs] = useState<number>();
  function point({ target, currentTarget, clientY }: MouseEvent): number | undefined {
    const isFree = target === currentTarget || (target as Element).matches(".diary-gap");
    const atMs = isFree ? startAround(column, instantAtY(currentTarget as Element, clientY, column.frame)) : undefined;
    setPointedMs(atMs);
    return atMs;
  }
  return [pointedMs, point, () => setPointedMs(undefined)];
}

/** One column's hours, closures, gaps and bookings. What can be pressed comes in the order of its time. */
export function Track(props: Props): JSX.Element {
  const { column, title, drawing, moving } = props;
  const { lane, day, frame } = column;
  const { zone, nowMs, opened, isPast } = drawing;
  const [pointedMs, point, leave] = usePointedTime(column);
  const at = (span: Span): { gridRow: string } => ({ gridRow: rowsOf(span, frame) });
  const from = (fromMs: number, lengthMs = 0): Span => ({ fromMs, toMs: fromMs + lengthMs });

  const closures = clipped(day.closures, frame).map((closure) => ({
    ...closure,
    stop: (
      <button
        key={`closure ${closure.id}`}
        type="button"
        class="diary-closure"
        style={at(closure)}
        disabled={isPast}
        data-called-off={closure.isSession}
        aria-current={opened?.kind === "closure" && opened.id === closure.id}
        data-stop
        onClick={() => drawing.open({ kind: "closure", id: closure.id })}
      >
        <span>{closureLabel(lane, closure, drawing.calendar)}</span>
        <span class="visually-hidden"> {formatTimeRange(closure.fromMs, closure.toMs, zone)}</span>
      </button>
    ),
  }));
  const gaps = (isPast ? [] : gapsOf(column)).map((gap) => ({
    ...gap,
    stop: <GapButton key={`gap ${gap.fromMs}`} gap={gap} column={column} where={title} drawing={drawing} />,
  }));
  const blocks = arrange<Piece | Hold>([...piecesOn(day), ...looseHoldsOn(day)], frame).map((placed) => {
    const { item, span } = placed;
    const stop =
      "block" in item ? (
        <PlacedBlock key={item.key} {...props} placed={{ ...placed, item }} />
      ) : (
        <HoldCard key={item.key} hold={item} zone={zone} style={styleOf(placed, frame)} />
      );
    return { ...span, stop };
  });

  function onClick(event: MouseEvent): void {
    const atMs = event.detail === 0 || isPast ? undefined : point(event);
    if (atMs !== undefined) drawing.open(gapAt(column, atMs));
  }

  return (
    // biome-ignore lint/a11y: the keyboard has a button for each gap
    <div class="diary-track" onClick={onClick} onPointerMove={point} onPointerLeave={leave}>
      {clipped(day.open, frame).map((span) => (
        <div key={`open ${span.fromMs}`} class="diary-open" style={at(span)} />
      ))}
      {ticksOf(frame, zone).map((tickMs) => (
        <div key={tickMs} class="diary-hour" style={at(from(tickMs, 2 * STEP_MS))} />
      ))}
      {day.blocks.map(
        (block) =>
          block.pause &&
          overlaps(block.pause, frame) && (
            <div
              key={`pause ${block.key}`}
              class="diary-pause diary-tinted"
              style={{ ...at(block.pause), ...tintOfBlock(block, drawing.calendar) }}
              data-words={text.pause(formatDuration(minutesOf(block.pause)))}
            />
          ),
      )}
      {[...closures, ...gaps, ...blocks].sort((a, b) => a.fromMs - b.fromMs).map(({ stop }) => stop)}
      {pointedMs !== undefined && !isPast && !moving.move && (
        <div class="diary-pointed" style={at(from(pointedMs, STEP_MS))} data-time={formatTime(pointedMs, zone)} />
      )}
      {opened?.kind === "gap" && opened.lane === lane.key && overlaps(opened, frame) && (
        <div class="diary-chosen" style={at(opened)} data-time={formatTime(opened.fromMs, zone)} />
      )}
      {frame.fromMs <= nowMs && nowMs < frame.toMs && <div class="diary-now" style={at(from(nowMs))} />}
      {moving.move && <MoveLayer column={column} move={moving.move} moving={moving} />}
    </div>
  );
}
