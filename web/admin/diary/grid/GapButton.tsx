import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatTime, formatTimeRange } from "../../../language/format.ts";
import type { Column } from "../columns.ts";
import type { Drawing } from "../drawing.ts";
import { firstStartIn, type Gap, gapAt } from "../gaps.ts";
import { rowsOf, STEP_MS } from "../layout.ts";
import { diary as text } from "../strings.ts";

interface Props {
  gap: Gap;
  column: Column;
  /** The column's title. */
  where: string;
  drawing: Drawing;
}

/** A gap as the keyboard meets it: the arrows choose a time within it. A pointer's click is the track's to place. */
export function GapButton({ gap, column, where, drawing }: Props): JSX.Element {
  const { zone, nowMs } = drawing;
  const [chosenMs, setChosenMs] = useState<number>();
  const [isFocused, setFocused] = useState(false);
  const atMs = chosenMs ?? firstStartIn(gap, nowMs);

  function step(event: KeyboardEvent): void {
    const up = (Math.ceil(atMs / STEP_MS) - 1) * STEP_MS;
    const down = (Math.floor(atMs / STEP_MS) + 1) * STEP_MS;
    const nextMs = { ArrowUp: Math.max(up, gap.fromMs), ArrowDown: down }[event.key] ?? atMs;
    if (nextMs === atMs || nextMs >= gap.toMs) return;
    event.preventDefault();
    setChosenMs(nextMs);
  }

  const times = formatTimeRange(chosenMs ?? gap.fromMs, gap.toMs, zone);
  return (
    <button
      type="button"
      class="diary-gap"
      style={{ gridRow: rowsOf(gap, column.frame) }}
      aria-label={text.gap(gap.isOpen ? text.free : text.outside, times, where)}
      data-stop
      onKeyDown={step}
      onFocus={({ currentTarget }) => setFocused(currentTarget.matches(":focus-visible"))}
      onBlur={() => {
        setFocused(false);
        setChosenMs(undefined);
      }}
      onClick={({ detail }) => detail === 0 && drawing.open(gapAt(column, atMs))}
    >
      {isFocused && (
        <span
          class="diary-cursor"
          style={{ top: `${(100 * (atMs - gap.fromMs)) / (gap.toMs - gap.fromMs)}%` }}
          data-time={formatTime(atMs, zone)}
        />
      )}
    </button>
  );
}
