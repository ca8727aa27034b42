import type { JSX } from "preact";
import { dateOfDay, dayOfDate } from "../../../../domain/core/time/days.ts";
import type { CalendarView, Grouping } from "../../../../domain/diary/routes.ts";
import { Icon } from "../../../ui/Icon.tsx";
import { Link } from "../../../ui/router.tsx";
import { hasLikelyYear } from "../../desk/address.ts";
import { DateInput } from "../../desk/DateInput.tsx";
import { Views } from "../../desk/Views.tsx";
import { EVERY_LANE } from "../address.ts";
import { shownLanes } from "../columns.ts";
import { diary as text } from "../strings.ts";
import type { DiaryAddress } from "../useDiaryAddress.ts";
import { DayStrip, LaneStrip } from "./Strip.tsx";
import "./Toolbar.css";

interface Props {
  address: DiaryAddress;
  /** The latest answer, which supplies what the address leaves out. */
  calendar: CalendarView;
  today: string;
}

/** One list for both questions: by what the diary is divided, and whether only one lane is wanted. */
function ShowField({ address: { position, turnTo }, calendar }: Omit<Props, "today">): JSX.Element | null {
  const groupings = [...new Set([...calendar.groupings, position.by])];
  const lanes = position.view === "day" && calendar.lanes.length > 1 ? calendar.lanes : [];
  if (groupings.length + lanes.length < 2) return null;
  const hasPeople = calendar.services.some(({ staff }) => staff.length > 0);
  const people = position.view === "week" ? text.people : text.groupings.person;
  const everyone = hasPeople ? people : text.everything;
  const nameOf = (by: Grouping): string => (by === "person" ? everyone : text.groupings[by]);
  function choose(value: string): void {
    const by = groupings.find((each) => each === value);
    turnTo(by ? { by, lane: EVERY_LANE } : { lane: value });
  }
  return (
    <select
      class="diary-control"
      aria-label={text.show}
      value={lanes.some(({ key }) => key === position.lane) ? position.lane : position.by}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {groupings.map((by) => (
        <option key={by} value={by}>
          {nameOf(by)}
        </option>
      ))}
      {lanes.length > 0 && (
        <optgroup label={text.only}>
          {lanes.map(({ key, name }) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </optgroup>
      )}
    </select>
  );
}

export function Toolbar({ address, calendar, today }: Props): JSX.Element {
  const { position, hrefOf, turnTo } = address;
  const { view, date = calendar.date } = position;
  function step(sign: number): JSX.Element {
    const other = dateOfDay(dayOfDate(date) + sign * (view === "week" ? 7 : 1));
    return (
      <span data-date={other}>
        <Link class="button" href={hrefOf({ date: other })} aria-label={(sign < 0 ? text.earlier : text.later)[view]}>
          <Icon name={sign < 0 ? "left" : "right"} />
        </Link>
      </span>
    );
  }
  const periods = (["day", "week"] as const).map((each) => ({
    name: text.views[each],
    href: hrefOf({ view: each, ...(each === "day" && view === "week" && { lane: address.ownLane }) }),
    isCurrent: each === view,
  }));
  return (
    <div class="diary-toolbar">
      <div class="diary-steps">
        {step(-1)}
        <Link class="button" href={hrefOf({ date: undefined })}>
          {text.today}
        </Link>
        {step(1)}
      </div>
      <DateInput
        class="diary-control"
        label={text.date}
        value={date}
        // A year that is still being typed reads 0002, then 0020.
        onChange={(value) => hasLikelyYear(value) && turnTo({ date: value })}
      />
      {view === "day" ? (
        <DayStrip date={date} today={today} hrefOf={hrefOf} />
      ) : (
        <LaneStrip lanes={calendar.lanes} shown={shownLanes(calendar, position.lane)} hrefOf={hrefOf} />
      )}
      <ShowField address={address} calendar={calendar} />
      <Views label={text.period} views={periods} />
    </div>
  );
}
