import type { JSX } from "preact";
import { DAY_MS, dayOfDate, MINUTE_MS, minuteOfTime, weekdayOf } from "../../../domain/core/time/days.ts";
import type { OpeningHours } from "../../../domain/front-page/hours.ts";
import { dateIn, formatInstant, formatTime, formatZone, localZone } from "../../language/format.ts";
import { words } from "./strings.ts";

type Shifts = OpeningHours["days"][number];

/** 1970 began on a Thursday. */
const A_MONDAY_MS = 4 * DAY_MS;

const dayName = (index: number): string => formatInstant(A_MONDAY_MS + index * DAY_MS, "UTC", { weekday: "short" });

const clock = (time: string): string => formatTime(minuteOfTime(time) * MINUTE_MS, "UTC");

const linesOf = (shifts: Shifts): string[] =>
  shifts.map(({ start, end }) =>
    start === "00:00" && end === "24:00" ? words.allDay : words.range(clock(start), clock(end)),
  );

/** Days in a row that have the same hours. */
function runsOf(days: Shifts[]): { first: number; last: number; lines: string[] }[] {
  const runs: ReturnType<typeof runsOf> = [];
  for (const [index, lines] of days.map(linesOf).entries()) {
    const run = runs.at(-1);
    if (run && String(run.lines) === String(lines)) run.last = index;
    else runs.push({ first: index, last: index, lines });
  }
  return runs;
}

function daysOf(first: number, last: number): string {
  if (last - first === 6) return words.everyDay;
  return first === last ? dayName(first) : words.range(dayName(first), dayName(last));
}

export function Hours({ timezone, days }: OpeningHours): JSX.Element {
  const nowMs = Date.now();
  const today = weekdayOf(dayOfDate(dateIn(nowMs, timezone))) - 1;
  const runs = runsOf(days);
  return (
    <>
      <ul class="front-hours">
        {runs.map(({ first, last, lines }) => (
          <li key={first} aria-current={runs.length > 1 && first <= today && today <= last ? "date" : undefined}>
            <span>{daysOf(first, last)} </span>
            <span class={lines.length > 0 ? undefined : "muted"}>{lines.join("\n") || words.closed}</span>
          </li>
        ))}
      </ul>
      {formatTime(nowMs, timezone) !== formatTime(nowMs, localZone) && (
        <p class="muted small">{words.timesIn(formatZone(timezone))}</p>
      )}
    </>
  );
}
