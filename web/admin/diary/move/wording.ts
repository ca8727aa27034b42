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
import { landedIn, type Move, spanOfAll, type Verdict } from "./target.ts";

const text = diary.move;

/** Names the day and the person only where they change. */
function placeOf({ from, to }: Move, times: string, zone: string): string {
  const date = dateIn(to.fromMs, zone);
  const when = date === dateIn(from.fromMs, zone) ? times : formatDayOfYear(date) + BEFORE_TIME + times;
  return text.place(when, to.lane.key === from.lane.key ? null : to.lane.name);
}

/** Says so where a visit moves as a whole, or one service is taken out of it. */
export function subjectOf({ block, parts }: Move): string {
  const name = blockTitle(block);
  if (!block.guest?.visit) return name;
  return parts ? text.wholeVisit(name) : text.onePart(name, block.serviceName);
}

export function movingWords(move: Move, verdict: Verdict | undefined, zone: string): string {
  const { fromMs, toMs } = spanOfAll(landedIn(move));
  const place = placeOf(move, formatTimeRange(fromMs, toMs, zone), zone);
  return [text.moving(subjectOf(move), place), ...(verdict ? [text.verdicts[verdict]] : [])].join(" · ");
}

export function movedWords(move: Move, isOutside: boolean, zone: string): string {
  const { from, to } = move;
  const whole = spanOfAll(landedIn(move));
  const done =
    to.fromMs === from.fromMs && to.lane.key === from.lane.key
      ? text.resized(subjectOf(move), formatDuration(minutesOf(whole)), formatTime(whole.toMs, zone))
      : text.moved(subjectOf(move), placeOf(move, formatTime(whole.fromMs, zone), zone));
  return isOutside ? `${done} ${text.isOutside}` : done;
}
