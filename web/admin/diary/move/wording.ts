import { minutesOf } from "../../../../domain/diary/openings.ts";
import {
  BEFORE_TIME,
  dateIn,
  formatDayOfYear,
  formatDuration,
  formatTime,
  formatTimeRange,
} from "../../../language/format.ts";
import { diary } from "../strings.ts";
import { blockTitle } from "../wording.ts";
import type { Move, Verdict } from "./target.ts";

const text = diary.move;

/** Names the day and the person only where they change. */
function placeOf({ from, to }: Move, times: string, zone: string): string {
  const date = dateIn(to.fromMs, zone);
  const when = date === dateIn(from.fromMs, zone) ? times : formatDayOfYear(date) + BEFORE_TIME + times;
  return text.place(when, to.lane.key === from.lane.key ? null : to.lane.name);
}

export function movingWords(move: Move, verdict: Verdict | undefined, zone: string): string {
  const place = placeOf(move, formatTimeRange(move.to.fromMs, move.to.toMs, zone), zone);
  return [text.moving(blockTitle(move.block), place), ...(verdict ? [text.verdicts[verdict]] : [])].join(" · ");
}

export function movedWords(move: Move, isOutside: boolean, zone: string): string {
  const { block, from, to } = move;
  const done =
    to.fromMs === from.fromMs && to.lane.key === from.lane.key
      ? text.resized(blockTitle(block), formatDuration(minutesOf(to)), formatTime(to.toMs, zone))
      : text.moved(blockTitle(block), placeOf(move, formatTime(to.fromMs, zone), zone));
  return isOutside ? `${done} ${text.isOutside}` : done;
}
