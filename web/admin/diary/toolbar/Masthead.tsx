import type { JSX } from "preact";
import { LIMITS } from "../../../../domain/core/limits.ts";
import { isSameZone } from "../../../../domain/core/time/zones.ts";
import type { CalendarView } from "../../../../domain/diary/routes.ts";
import { formatDay, formatDayOfYear, formatZone, localZone } from "../../../language/format.ts";
import { regionalLocale } from "../../../language/locale.ts";
import { admin } from "../../../staff/strings.ts";
import { PageTitle } from "../../../ui/PageTitle.tsx";
import { Link } from "../../../ui/router.tsx";
import { useUnseenCount } from "../../day-replay/unseen.ts";
import { addressOf } from "../../desk/address.ts";
import { shownLanes } from "../columns.ts";
import { Glyph } from "../Glyph.tsx";
import { clocksChangeOn } from "../layout.ts";
import { diary as text } from "../strings.ts";
import type { DiaryAddress } from "../useDiaryAddress.ts";
import { countBookings } from "../wording.ts";
import "./Toolbar.css";

const rangeFormat = new Intl.DateTimeFormat(regionalLocale, { dateStyle: "medium", timeZone: "UTC" });

function periodOf({ date, dates }: CalendarView, today: string): string {
  const [first = date, last = date] = [dates[0], dates.at(-1)];
  if (first !== last) return rangeFormat.formatRange(new Date(first), new Date(last));
  return date.slice(0, 4) === today.slice(0, 4) ? formatDayOfYear(date) : formatDay(date);
}

/** The zone is named only where it is not the reader's own. */
function factsOf(calendar: CalendarView, laneKey: string): string {
  const { dates, timezone } = calendar;
  const blocks = shownLanes(calendar, laneKey).flatMap(({ days }) => days.flatMap((day) => day.blocks));
  return [
    text.bookings(countBookings(blocks)),
    ...(isSameZone(timezone, localZone) ? [] : [text.timesIn(formatZone(timezone))]),
    ...dates
      .filter((date) => clocksChangeOn(date, timezone))
      .map((date) => text.clocksChange(formatDay(date, { weekday: "long" }))),
  ].join(" · ");
}

interface Props {
  address: DiaryAddress;
  calendar: CalendarView;
  today: string;
}

/** The period that is shown, and the desk's other jobs. */
export function Masthead({ address: { position, opened, open }, calendar, today }: Props): JSX.Element {
  const unseen = useUnseenCount();
  const { date } = calendar;
  const isFeedOpen = opened?.kind === "since";

  function search(event: SubmitEvent): void {
    event.preventDefault();
    const q = String(new FormData(event.currentTarget as HTMLFormElement).get("q")).trim();
    if (q) open({ kind: "search", q });
  }

  return (
    <div class="diary-masthead">
      <div class="diary-period" aria-live="polite">
        <PageTitle title={admin.pages.calendar}>
          <span class="visually-hidden">{admin.pages.calendar} </span>
          {periodOf(calendar, today)}
        </PageTitle>
        <p>{factsOf(calendar, position.lane)}</p>
      </div>
      <search class="diary-search">
        <form onSubmit={search}>
          <Glyph name="search" />
          <input
            class="diary-control"
            type="search"
            name="q"
            maxLength={LIMITS.search}
            enterKeyHint="search"
            aria-label={text.search}
            placeholder={text.search}
          />
        </form>
      </search>
      <button
        type="button"
        class="button diary-since"
        title={text.since}
        aria-expanded={isFeedOpen}
        onClick={() => open(isFeedOpen ? undefined : { kind: "since" })}
      >
        <Glyph name="history" />
        <span class="diary-words">{text.since}</span>
        {unseen ? (
          <>
            <span class="diary-count" aria-hidden="true">
              {unseen > 99 ? "99+" : unseen}
            </span>
            <span class="visually-hidden"> {text.unseen(unseen)}</span>
          </>
        ) : null}
      </button>
      <Link class="button diary-cash-up" href={addressOf("/admin/cash-up", { date, timezone: position.timezone })}>
        {text.cashUp}
      </Link>
      <Link class="button primary diary-new" href={addressOf("/admin/new", { date: date < today ? undefined : date })}>
        <Glyph name="plus" />
        <span class="diary-words">{text.newBooking}</span>
      </Link>
    </div>
  );
}
