import type { JSX } from "preact";
import { dateOfDay, dayOfDate } from "../../../domain/core/time/days.ts";
import type { CalendarView } from "../../../domain/diary/routes.ts";
import { TextField } from "../../ui/fields.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { Link, navigate } from "../../ui/router.tsx";
import { ZoneField } from "../../ui/schedule/ZoneField.tsx";
import { Views } from "../desk/Views.tsx";
import { calendarAddress, type Position } from "./address.ts";
import { calendar as text } from "./strings.ts";

export function Switches({ position }: { position: Position }): JSX.Element {
  const periods = (["day", "week"] as const).map((view) => ({
    name: text.views[view],
    href: calendarAddress({ ...position, view }),
    isCurrent: view === position.view,
  }));
  const groupings = (["service", "resource"] as const).map((by) => ({
    name: text.groupings[by],
    href: calendarAddress({ ...position, by, lane: undefined }),
    isCurrent: by === position.by,
  }));
  return (
    <div class="cluster cal-switches">
      <Views label={text.period} views={periods} />
      <Views label={text.grouping} views={groupings} />
    </div>
  );
}

/** `known` is the latest answer, which supplies what the address leaves out. */
export function Toolbar({ position, known }: { position: Position; known: CalendarView }): JSX.Element {
  const { view, date = known.date, timezone = known.timezone } = position;
  const step = (sign: number): string =>
    calendarAddress({ ...position, date: dateOfDay(dayOfDate(date) + sign * (view === "week" ? 7 : 1)) });
  const change = (part: Partial<Position>): void =>
    navigate(calendarAddress({ ...position, ...part }), { replace: true });
  return (
    <div class="cal-toolbar">
      <div class="cal-steps">
        <Link class="button" href={step(-1)} aria-label={text.earlier[view]}>
          <Icon name="left" />
        </Link>
        <Link class="button" href={calendarAddress({ ...position, date: undefined })}>
          {text.today}
        </Link>
        <Link class="button" href={step(1)} aria-label={text.later[view]}>
          <Icon name="right" />
        </Link>
      </div>
      <TextField
        name="date"
        type="date"
        label={text.date}
        value={date}
        // A year that is still being typed reads 0002, then 0020.
        onChange={(typed) => /^(19[89]|2[0-2]\d)\d-/.test(typed) && change({ date: typed })}
      />
      <ZoneField zone={timezone} serviceZone={known.homeTimezone} onChange={(zone) => change({ timezone: zone })} />
    </div>
  );
}
