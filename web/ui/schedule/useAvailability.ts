import { useEffect, useRef, useState } from "preact/hooks";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import { calendarRange, type Opening } from "../../../domain/first-screen/data.ts";
import { dateIn } from "../../language/clock.ts";
import { useLive } from "../useLive.ts";
import { type Load, useLoad } from "../useLoad.ts";
import { findDayToOpen, loadFreeDays, loadSlots, type Offered, type SlotQuery } from "./availability.ts";

/** How far one search for a free day looks. The calendar can be turned further. */
const SEARCH_DAYS = 2 * 366;

export interface Availability {
  today: number;
  lastDay: number;
  /** The day whose times are shown: the one chosen, or else the first free one. */
  day: number | undefined;
  cursor: number;
  searchedUntil: number;
  /** The first times have come, or the word that there are none. */
  hasShown: boolean;
  search: Load<number | null>;
  month: Load<number[]>;
  /** The days that have times, full or not; only where full times are listed. */
  openDays: number[] | undefined;
  times: Load<Offered[]>;
  moveCursor: (day: number) => void;
  choose: (day: number) => void;
  searchFrom: (day: number) => void;
}

/**
 * Where the calendar stands, and the three questions that follow from it: first free day, month and times.
 * Whatever `opening` answers of the first ones is not asked.
 */
export function useAvailability(
  query: SlotQuery,
  horizonDays: number | null,
  initialDate: string | undefined,
  refreshKey: unknown,
  opening?: Opening,
): Availability {
  const dayOf = (instant: string | number): number => dayOfDate(dateIn(instant, query.timezone));
  const today = dayOf(Date.now());
  // The horizon is judged in the service's zone, whose date may differ from the reader's.
  const lastDay = today + (horizonDays ?? Number.POSITIVE_INFINITY) + 2;
  const [place, setPlace] = useState<{ chosen?: number; cursor?: number; from?: number }>({
    chosen: initialDate ? dayOfDate(initialDate) : undefined,
  });
  // A hold that comes or goes changes the answers a little, and is no reason to blank them.
  const asked = JSON.stringify({ ...query, reference: undefined, token: undefined });

  const chosen =
    place.chosen !== undefined && place.chosen >= today && place.chosen <= lastDay ? place.chosen : undefined;
  const from = Math.max(today, place.from ?? today);
  const searchedUntil = Math.min(lastDay, from + SEARCH_DAYS);
  const search = useLoad(
    (signal) => (chosen ? null : findDayToOpen(query, from, searchedUntil, signal)),
    [asked, chosen, from],
    opening?.firstAt && !chosen ? dayOf(opening.firstAt) : undefined,
  );

  const day = chosen ?? search.data ?? undefined;
  const cursor = Math.max(today, Math.min(lastDay, place.cursor ?? day ?? from));
  const range = calendarRange(today, cursor);
  const loadMonth = (includeFull: true | undefined, signal: AbortSignal): ReturnType<typeof loadFreeDays> =>
    loadFreeDays({ ...query, includeFull }, ...range, signal);
  const monthInputs = [asked, ...range, refreshKey];
  const sent = opening?.calendar;
  const calendar = sent?.zone === query.timezone && String(sent.range) === String(range) ? sent : undefined;
  const month = useLoad((signal) => loadMonth(undefined, signal), monthInputs, calendar?.freeDays);
  const open = useLoad(
    (signal) => (query.includeFull ? loadMonth(true, signal) : null),
    monthInputs,
    calendar?.openDays,
  );
  const isDaySent = opening && day && dayOf(opening.span.fromMs - 1) < day && day < dayOf(opening.span.toMs);
  const times = useLoad(
    (signal) => (day ? loadSlots(query, day, signal) : null),
    [asked, day, refreshKey],
    isDaySent ? opening.slots.filter(({ startsAt }) => dayOf(startsAt) === day) : undefined,
  );

  const hasShown = useRef(false);
  hasShown.current ||= Boolean(times.data) || search.data === null;
  useLive(hasShown.current && !query.asStaff ? query.service : undefined, {
    exact: times.refresh,
    lagging: month.refresh,
  });
  // Where nothing was free, the first day to come free opens by itself.
  const firstFree = search.data === null ? month.data?.find((free) => free >= from) : undefined;
  useEffect(() => {
    if (firstFree) setPlace({ chosen: firstFree });
  }, [firstFree]);
  const askedFor = useRef(query.reference);
  useEffect(() => {
    if (askedFor.current === query.reference) return;
    askedFor.current = query.reference;
    for (const load of [times, month]) void load.refresh();
    if (search.data === null) search.reload();
  }, [query.reference]);

  return {
    today,
    lastDay,
    day,
    cursor,
    searchedUntil,
    hasShown: hasShown.current,
    search,
    month,
    openDays: open.data,
    times,
    moveCursor: (to) => setPlace({ ...place, cursor: to }),
    choose: (to) => setPlace({ chosen: to }),
    searchFrom(to) {
      setPlace({ from: to });
      search.reload();
    },
  };
}
