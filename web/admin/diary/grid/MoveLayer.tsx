import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clipped } from "../../../../domain/diary/openings.ts";
import { formatTimeRange } from "../../../language/format.ts";
import { type Column, columnKey } from "../columns.ts";
import { rowsOf } from "../layout.ts";
import { canEnter, type Move, roomFor, startsFor } from "../move/target.ts";
import type { Moving } from "../move/useMoving.ts";
import { diary as text } from "../strings.ts";
import { blockTitle } from "../wording.ts";

/** Where the booking in hand would fit in a column, and where it would land. Screen readers are told by the status line. */
export function MoveLayer({ column, move, moving }: { column: Column; move: Move; moving: Moving }): JSX.Element {
  const { lane, day, frame } = column;
  const { block, from, to } = move;
  const { verdict } = moving;
  const starts = canEnter(from.lane, lane) ? startsFor(moving.fits.get(day.date) ?? [], block, lane) : [];
  const ghost = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (move.by === "keys") ghost.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [to]);
  return (
    <>
      {clipped(roomFor(block, starts), frame).map((span) => (
        <div key={span.fromMs} class="diary-fit" style={{ gridRow: rowsOf(span, frame) }} />
      ))}
      {columnKey(to.lane.key, to.date) === column.key && (
        <div
          ref={ghost}
          class="diary-ghost"
          style={{ gridRow: rowsOf(to, frame) }}
          data-verdict={verdict}
          aria-hidden="true"
        >
          <span>
            <strong>{formatTimeRange(to.fromMs, to.toMs, moving.calendar.timezone)}</strong>{" "}
            {verdict && verdict !== "fits" ? text.move.verdicts[verdict] : blockTitle(block)}
          </span>
        </div>
      )}
    </>
  );
}
