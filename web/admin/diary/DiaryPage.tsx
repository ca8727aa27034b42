import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { isoOf } from "../../../domain/core/time/days.ts";
import type { CalendarView, Grouping } from "../../../domain/diary/routes.ts";
import { api } from "../../api/client.ts";
import { recentChanges } from "../../staff/changes.ts";
import { mayActAs } from "../../staff/session.ts";
import { admin } from "../../staff/strings.ts";
import { Link, url } from "../../ui/router.tsx";
import { Empty, LoadError, Loaded } from "../../ui/states.tsx";
import { useLiveLoad } from "../desk/live.ts";
import { StaleNotice } from "../desk/StaleNotice.tsx";
import { PageHead } from "../parts/PageHead.tsx";
import { Board, type Past } from "./Board.tsx";
import { withChanges } from "./overlay.ts";
import { diary as text } from "./strings.ts";
import { useDiaryAddress } from "./useDiaryAddress.ts";
import "./DiaryPage.css";

const seenRevisions = new Map<string, number>();

function EmptySite(): JSX.Element {
  return (
    <div class="card">
      <Empty>
        <h2>{text.empty.title}</h2>
        <p>{mayActAs("manager") ? text.empty.text : text.empty.ask}</p>
        {mayActAs("manager") && (
          <Link class="button primary" href="/admin/start">
            {text.empty.start}
          </Link>
        )}
      </Empty>
    </div>
  );
}

export default function DiaryPage(): JSX.Element {
  const address = useDiaryAddress();
  const { view, by, date, timezone } = address.position;
  // The past that was chosen is that of one day.
  const period = [view, date, timezone].join();
  const [chosen, choose] = useState<{ period: string; past: Past | undefined }>();
  if (chosen && chosen.period !== period) choose(undefined);
  const past = chosen?.period === period ? chosen.past : undefined;
  const query = { view, by, date, timezone, asOf: past && isoOf(past.asOfMs) };
  const live = useLiveLoad((signal) => api("GET /api/admin/calendar", { query, signal }), Object.values(query));

  // The page outlasts each answer, so that it keeps its place, the keyboard's focus and a booking in hand.
  const known = useRef<{ calendar: CalendarView; by: Grouping }>(undefined);
  if (live.data) known.current = { calendar: live.data, by };
  if (!known.current || live.failure?.status === 400 || known.current.calendar.services.length === 0) {
    return (
      <div class="stack">
        <PageHead title={admin.pages.calendar} />
        <Loaded load={live}>{() => <EmptySite />}</Loaded>
        {live.failure && url.value.search && <Link href={url.value.pathname}>{text.startOver}</Link>}
      </div>
    );
  }
  const { calendar } = known.current;
  return (
    <Board
      address={address}
      calendar={past ? calendar : withChanges(calendar, known.current.by, recentChanges(), seenRevisions)}
      isOutdated={!live.data}
      error={live.failure && <LoadError detail={live.failure.detail} onRetry={live.reload} />}
      past={past}
      onPast={(next) => choose({ period, past: next })}
    >
      <StaleNotice load={live} />
    </Board>
  );
}
