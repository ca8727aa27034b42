import type { JSX } from "preact";
import type { CalendarView, Lane } from "../../../domain/diary/routes.ts";
import { formatDay } from "../../language/format.ts";
import { Link } from "../../ui/router.tsx";
import { calendarAddress, type Position } from "./address.ts";
import { percentBooked } from "./layout.ts";
import { calendar as text } from "./strings.ts";
import { closedWord } from "./wording.ts";

interface Props {
  calendar: CalendarView;
  position: Position;
  chosen: Lane;
}

/** Every lane's occupancy for each day. A row leads to that lane's week. */
export function WeekOverview({ calendar, position, chosen }: Props): JSX.Element {
  return (
    <div class="cal-overview">
      <table>
        <caption class="visually-hidden">{text.occupancy}</caption>
        <thead>
          <tr>
            <th scope="col">{text.groupings[position.by]}</th>
            {calendar.dates.map((date) => (
              <th key={date} scope="col">
                {formatDay(date, { weekday: "short" })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {calendar.lanes.map((lane) => (
            <tr key={lane.key}>
              <th scope="row">
                <Link replace href={calendarAddress({ ...position, lane: lane.key })} aria-current={lane === chosen}>
                  {lane.name}
                </Link>
              </th>
              {lane.days.map((day) => {
                const percent = percentBooked(day);
                return (
                  <td key={day.date} data-closed={percent === null} style={{ "--heat": Math.min(100, percent ?? 0) }}>
                    {percent === null ? <span class="visually-hidden">{closedWord(lane)}</span> : text.percent(percent)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
