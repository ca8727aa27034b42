import { useEffect, useRef, useState } from "preact/hooks";
import { dayOfDate } from "../../../domain/core/time/days.ts";
import type { SlotView } from "../../../domain/schedule/routes.ts";
import { dateIn } from "../../language/format.ts";
import { useLive } from "../useLive.ts";
import { type Load, useLoad } from "../useLoad.ts";
import { findDayToOpen, loadFreeDays, loadSlots, type SlotQuery } from "./availability.ts";
import { monthEnd, monthStart } from "./months.ts";

/** How far one search for a free day looks. The calendar can be turned further. */
const SEARCH_DAYS = 2 * 366;

export interface Availability {
  today: number;
  lastDay: number;
  /** The day whose times are shown: the one chosen, or else the first free one. */
  day: number | undefined;
  cursor: number;
  searchedUntil: number;
  search: Load<number | null>;
  month: Load<number[]>;
  /** The days that have times, full or not; only where full times are listed. */
  openDays: number[] | undefined;
  times: Load<SlotView[]>;
  moveCursor: (day: number) => void;
  choose: (day: number) => void;
  searchFrom: (day: number) => void;
}

/** Where the calendar stands, and the three questions that follow from it: first free day, month and times. */
export function useAvailability(
  query: SlotQuery,
  horizonDays: number | null,
  initialDate: string | undefined,
  refreshKey: unknown,
): Availability {
  const today = dayOfDate(dateIn(Date.now(), query.timezone));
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
  );

  const day = chosen ?? search.data ?? undefined;
  const cursor = Math.max(today, Math.min(lastDay, place.cursor ?? day ?? from));
  const loadMonth = (includeFull: true | undefined, signal: AbortSignal): ReturnType<typeof loadFreeDays> =>
    loadFreeDays({ ...query, includeFull }, Math.max(today, monthStart(cursor)), monthEnd(cursor), signal);
  const monthInputs = [asked, monthStart(cursor), refreshKey];
  const month = useLoad((signal) => loadMonth(undefined, signal), monthInputs);
  const open = useLoad((signal) => (query.includeFull ? loadMonth(true, signal) : null), monthInputs);
  const times = useLoad((signal) => (day ? loadSlots(query, day, signal) : null), [asked, day, refreshKey]);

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
  useEffect(() => {
    if (hasShown.current) void times.refresh();
  }, [query.reference]);

  return {
    today,
    lastDay,
    day,
    cursor,
    searchedUntil,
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
