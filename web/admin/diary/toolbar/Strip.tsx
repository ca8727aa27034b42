import type { JSX } from "preact";
import { dateOfDay, dayOfDate, daysBetween, weekdayOf } from "../../../../domain/core/time/days.ts";
import type { Lane } from "../../../../domain/diary/routes.ts";
import { formatDay } from "../../../language/format.ts";
import { Link } from "../../../ui/router.tsx";
import { percentBooked } from "../layout.ts";
import { diary as text } from "../strings.ts";
import type { DiaryAddress } from "../useDiaryAddress.ts";

type Props = Pick<DiaryAddress, "hrefOf">;

/** The days around the one that is shown. A booking can be dragged onto them. */
export function DayStrip({ date, today, hrefOf }: Props & { date: string; today: string }): JSX.Element {
  const monday = dayOfDate(date) + 1 - weekdayOf(dayOfDate(date));
  return (
    <nav class="diary-strip diary-days" aria-label={text.daysOfWeek}>
      {daysBetween(monday, monday + 6)
        .map(dateOfDay)
        .map((each) => (
          <span key={each} data-date={each} data-today={each === today}>
            <Link href={hrefOf({ date: each })} aria-current={each === date}>
              <small>{formatDay(each, { weekday: "short" })}</small> {Number(each.slice(8))}
            </Link>
          </span>
        ))}
    </nav>
  );
}

/** The lanes whose week can be shown, with how full it is. A booking can be dragged onto them. */
export function LaneStrip({ lanes, shown, hrefOf }: Props & { lanes: Lane[]; shown: Lane[] }): JSX.Element {
  return (
    <nav class="diary-strip diary-lanes" aria-label={text.whoseWeek}>
      {lanes.map(({ key, name, days }) => {
        const percent = percentBooked(...days);
        return (
          <span key={key} data-lane={key}>
            <Link href={hrefOf({ lane: key })} aria-current={key === shown[0]?.key}>
              {name} {percent !== null && <small>{text.percent(percent)}</small>}
            </Link>
          </span>
        );
      })}
    </nav>
  );
}
