import type { JSX } from "preact";
import { DAY_MINUTES, MINUTE_MS } from "../../../../domain/core/time/days.ts";
import { formatInstant } from "../../../language/format.ts";
import { availability } from "../strings.ts";
import type { Hours } from "./week.ts";
import { weekOf } from "./week.ts";
import { formatWeekday } from "./wording.ts";
import "./WeekChart.css";

const AXIS_MINUTES = [0, 360, 720, 1080];

const shareOfDay = (minutes: number): string => `${(minutes / DAY_MINUTES) * 100}%`;

/** Seven days on one 24-hour scale. The same hours stand in words beneath it. */
export function WeekChart({ rules }: { rules: Hours[] }): JSX.Element {
  return (
    <div class="week" aria-hidden="true">
      <div class="week-axis">
        {AXIS_MINUTES.map((minute) => (
          <span key={minute}>{formatInstant(minute * MINUTE_MS, "UTC", { hour: "numeric" })}</span>
        ))}
      </div>
      {weekOf(rules).map(({ weekday, bars }) => (
        <div key={weekday} class="week-day">
          <span>{formatWeekday(weekday)}</span>
          <div class="week-track">
            {bars.length === 0 && availability.closed}
            {bars.map(({ fromMinute, toMinute }, index) => (
              <span key={index} style={{ left: shareOfDay(fromMinute), width: shareOfDay(toMinute - fromMinute) }} />
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}
