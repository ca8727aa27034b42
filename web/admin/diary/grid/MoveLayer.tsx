import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { overlaps } from "../../../../domain/core/time/days.ts";
import { clipped } from "../../../../domain/diary/openings.ts";
import type { Block } from "../../../../domain/diary/routes.ts";
import { formatTimeRange } from "../../../language/format.ts";
import { type Column, columnKey } from "../columns.ts";
import { rowsOf } from "../layout.ts";
import { canEnter, landedIn, liftedIn, type Move, roomFor, startsFor, type Target } from "../move/target.ts";
import type { Moving } from "../move/useMoving.ts";
import { diary as text } from "../strings.ts";
import { blockTitle } from "../wording.ts";

function isInLane({ staff, service, resourceNames }: Block, { kind, slug, name }: Target["lane"]): boolean {
  if (kind === "staff") return staff === slug;
  return kind === "service" ? service === slug : resourceNames.includes(name);
}

/** Where the booking in hand would fit in a column, and where it would land. Screen readers are told by the status line. */
export function MoveLayer({ column, move, moving }: { column: Column; move: Move; moving: Moving }): JSX.Element {
  const { lane, day, frame } = column;
  const { block, from, to } = move;
  const { verdict } = moving;
  const starts = canEnter(from.lane, lane) ? startsFor(moving.fits.get(day.date) ?? [], block, lane) : [];
  const lifted = liftedIn(move);
  const isHere = (landed: Block): boolean =>
    landed.key === block.key
      ? columnKey(to.lane.key, to.date) === column.key
      : overlaps(landed, frame) && isInLane(landed, lane);
  const ownParts = lifted.filter((part) => part.key === block.key || isInLane(part, from.lane));
  const ghost = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (move.by === "keys") ghost.current?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [to]);
  return (
    <>
      {clipped(roomFor(block, starts, ownParts), frame).map((span) => (
        <div key={span.fromMs} class="diary-fit" style={{ gridRow: rowsOf(span, frame) }} />
      ))}
      {landedIn(move)
        .filter(isHere)
        .map((landed) => {
          const isHeld = landed.key === block.key;
          const words = verdict && verdict !== "fits" ? text.move.verdicts[verdict] : blockTitle(block);
          return (
            <div
              key={landed.key}
              ref={isHeld ? ghost : undefined}
              class="diary-ghost"
              style={{ gridRow: rowsOf(landed, frame) }}
              data-verdict={verdict}
              aria-hidden="true"
            >
              <span>
                <strong>{formatTimeRange(landed.fromMs, landed.toMs, moving.calendar.timezone)}</strong>{" "}
                {isHeld ? words : landed.serviceName}
              </span>
            </div>
          );
        })}
    </>
  );
}
