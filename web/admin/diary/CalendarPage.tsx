import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import type { CalendarView } from "../../../domain/diary/routes.ts";
import { api } from "../../api/client.ts";
import { formatDay, formatZone } from "../../language/format.ts";
import { regionalLocale } from "../../language/locale.ts";
import { admin } from "../../staff/strings.ts";
import { Link, url } from "../../ui/router.tsx";
import { Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { readPosition } from "./address.ts";
import { Board } from "./Board.tsx";
import { clocksChangeOn } from "./layout.ts";
import { calendar as text } from "./strings.ts";
import { Switches, Toolbar } from "./Toolbar.tsx";
import { countBookings } from "./wording.ts";
import "./CalendarPage.css";

const rangeFormat = new Intl.DateTimeFormat(regionalLocale, { dateStyle: "long", timeZone: "UTC" });

function Heading({ calendar: { date, dates, lanes, timezone } }: { calendar: CalendarView }): JSX.Element {
  const [first = date, last = date] = [dates[0], dates.at(-1)];
  const facts = [
    text.bookings(countBookings(lanes.flatMap((lane) => lane.days.flatMap((day) => day.blocks)))),
    text.timesIn(formatZone(timezone)),
    ...dates
      .filter((each) => clocksChangeOn(each, timezone))
      .map((each) => text.clocksChange(formatDay(each, { weekday: "long" }))),
  ];
  return (
    <div>
      <h2 aria-live="polite">
        {first === last ? formatDay(date) : rangeFormat.formatRange(new Date(first), new Date(last))}
      </h2>
      <p class="muted small">{facts.join(" · ")}</p>
    </div>
  );
}

export default function CalendarPage(): JSX.Element {
  const position = readPosition(url.value.searchParams);
  const { lane: _, ...query } = position;
  const live = useLiveLoad((signal) => api("GET /api/admin/calendar", { query, signal }), Object.values(query));
  // The controls outlast each answer, so that they keep their place and the keyboard's focus.
  const known = useRef<CalendarView>(undefined);
  known.current = live.data ?? known.current;
  const isDated = !Number.isNaN(dayOfDate(position.date ?? known.current?.date ?? ""));
  return (
    <div class="stack">
      <PageHead title={admin.pages.calendar}>
        <Switches position={position} />
      </PageHead>
      {known.current && isDated && (
        <div class="page-head cal-period">
          <Heading calendar={known.current} />
          <Toolbar position={position} known={known.current} />
        </div>
      )}
      <StaleNotice load={live} />
      <Loaded load={live}>{(calendar) => <Board calendar={calendar} position={position} />}</Loaded>
      {live.failure && url.value.search && <Link href="/admin/calendar">{text.startOver}</Link>}
    </div>
  );
}
