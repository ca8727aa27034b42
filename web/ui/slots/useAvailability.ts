import { useState } from "preact/hooks";
import type { SlotView } from "../../../domain/api/views.ts";
import { dayOfDate } from "../../../domain/schedule/days.ts";
import { dateIn } from "../../strings/format.ts";
import { type Load, useLoad } from "../useLoad.ts";
import { findFreeDay, loadFreeDays, loadSlots, type SlotQuery } from "./availability.ts";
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
  const asked = JSON.stringify(query);

  const chosen =
    place.chosen !== undefined && place.chosen >= today && place.chosen <= lastDay ? place.chosen : undefined;
  const from = Math.max(today, place.from ?? today);
  const searchedUntil = Math.min(lastDay, from + SEARCH_DAYS);
  const search = useLoad(
    (signal) => (chosen ? null : findFreeDay(query, from, searchedUntil, signal)),
    [asked, chosen, from],
  );

  const day = chosen ?? search.data ?? undefined;
  const cursor = Math.max(today, Math.min(lastDay, place.cursor ?? day ?? from));
  const month = useLoad(
    (signal) => loadFreeDays(query, Math.max(today, monthStart(cursor)), monthEnd(cursor), signal),
    [asked, monthStart(cursor), refreshKey],
  );
  const times = useLoad((signal) => (day ? loadSlots(query, day, signal) : null), [asked, day, refreshKey]);

  return {
    today,
    lastDay,
    day,
    cursor,
    searchedUntil,
    search,
    month,
    times,
    moveCursor: (to) => setPlace({ ...place, cursor: to }),
    choose: (to) => setPlace({ chosen: to }),
    searchFrom(to) {
      setPlace({ from: to });
      search.reload();
    },
  };
}
