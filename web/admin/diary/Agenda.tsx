import type { JSX } from "preact";
import { contains } from "../../../domain/core/time/days.ts";
import { clipped, minutesOf } from "../../../domain/diary/openings.ts";
import { formatDuration, formatTime, formatTimeRange } from "../../language/format.ts";
import { BlockCard } from "./blocks/BlockCard.tsx";
import { HoldCard } from "./blocks/HoldCard.tsx";
import { looseHoldsOn } from "./blocks/holds.ts";
import { piecesOn } from "./blocks/pieces.ts";
import { ColumnHead, titleOf } from "./ColumnHead.tsx";
import type { Column } from "./columns.ts";
import type { Drawing } from "./drawing.ts";
import { Glyph } from "./Glyph.tsx";
import { firstStartIn, gapAt, gapsOf } from "./gaps.ts";
import { diary as text } from "./strings.ts";
import { closureLabel } from "./wording.ts";
import "./Agenda.css";

interface Row {
  key: string;
  fromMs: number;
  content: JSX.Element;
}

/** Slivers between bookings would double the list's length. */
const SHORTEST_GAP_MINUTES = 15;

function gapRows(column: Column, drawing: Drawing): Row[] {
  const { zone, nowMs } = drawing;
  return gapsOf(column)
    .filter(({ isOpen }) => isOpen && !drawing.isPast)
    .map((gap) => ({ ...gap, fromMs: firstStartIn(gap, nowMs) }))
    .filter((gap) => minutesOf(gap) >= SHORTEST_GAP_MINUTES)
    .map((gap) => ({
      key: `gap ${gap.toMs}`,
      fromMs: gap.fromMs,
      content: (
        <button type="button" class="diary-agenda-gap" onClick={() => drawing.open(gapAt(column, gap.fromMs))}>
          <Glyph name="plus" />
          {column.day.blocks.some(({ pause }) => pause && contains(pause, gap)) ? text.freeInPause : text.free} ·{" "}
          {formatDuration(minutesOf(gap))}
          <span class="visually-hidden">
            {" "}
            {formatTimeRange(gap.fromMs, gap.toMs, zone)} {titleOf(column, drawing)}
          </span>
        </button>
      ),
    }));
}

function rowsOf(column: Column, drawing: Drawing): Row[] {
  const { lane, day, frame } = column;
  const closures = clipped(day.closures, frame).map((closure) => ({
    key: `closure ${closure.id}`,
    fromMs: closure.fromMs,
    content: (
      <button
        type="button"
        class="diary-agenda-closure"
        disabled={drawing.isPast}
        onClick={() => drawing.open({ kind: "closure", id: closure.id })}
      >
        {closureLabel(lane, closure, drawing.calendar)} · {formatDuration(minutesOf(closure))}
      </button>
    ),
  }));
  const blocks = piecesOn(day).map((piece) => ({
    key: piece.key,
    fromMs: piece.fromMs,
    content: <BlockCard piece={piece} lane={lane} drawing={drawing} isListed />,
  }));
  const holds = looseHoldsOn(day).map((hold) => ({
    key: hold.key,
    fromMs: hold.fromMs,
    content: <HoldCard hold={hold} zone={drawing.zone} />,
  }));
  return [...closures, ...blocks, ...holds, ...gapRows(column, drawing)].sort((a, b) => a.fromMs - b.fromMs);
}

/** The columns as lists, for a screen too narrow to draw on. */
export function Agenda({ columns, drawing }: { columns: Column[]; drawing: Drawing }): JSX.Element {
  return (
    <div class="diary-agenda">
      {columns.map((column) => {
        const rows = rowsOf(column, drawing);
        return (
          <div key={column.key} class="diary-agenda-day" data-column={column.key}>
            <ColumnHead column={column} drawing={drawing} />
            {rows.length > 0 && (
              <ol class="plain-list">
                {rows.map(({ key, fromMs, content }) => (
                  <li key={key}>
                    <span class="diary-agenda-time">{formatTime(fromMs, drawing.zone)}</span>
                    {content}
                  </li>
                ))}
              </ol>
            )}
          </div>
        );
      })}
    </div>
  );
}
