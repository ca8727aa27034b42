// The diary comes from the read tables, which lag. These rules lay what staff have just done over it.

import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import { isOccupying } from "../../../domain/booking/state/vocabulary.ts";
import { dayOfDate, overlaps } from "../../../domain/core/time/days.ts";
import { spanOfDay } from "../../../domain/core/time/zones.ts";
import { laneKeysOf } from "../../../domain/diary/grouping.ts";
import { figuresOf, guestOf } from "../../../domain/diary/guest.ts";
import { asDrawnIn, pauseOf } from "../../../domain/diary/pause.ts";
import type { Block, CalendarView, Grouping, Lane, LaneDay } from "../../../domain/diary/routes.ts";
import { drawnOn } from "./layout.ts";

/** A booking that the tables still do not show after this long has been changed again, by someone else. */
const LONGEST_LAG_MS = 30_000;

export const blocksIn = ({ lanes }: Pick<CalendarView, "lanes">): Block[] =>
  lanes.flatMap(({ days }) => days.flatMap(drawnOn));

/** Takes a booking's block out wherever it is, and draws it in these lanes. */
export function redrawn(calendar: CalendarView, block: Block, laneKeys: readonly string[]): CalendarView {
  const others = (blocks: Block[]): Block[] => blocks.filter(({ key }) => key !== block.key);
  function dayWith(day: LaneDay, { key, kind }: Lane): LaneDay {
    const rest = { ...day, blocks: others(day.blocks), noShows: others(day.noShows) };
    if (laneKeys.includes(key) && overlaps(block, spanOfDay(calendar.timezone, dayOfDate(day.date))))
      rest[block.guest?.isNoShow ? "noShows" : "blocks"].push(asDrawnIn(kind, block));
    return rest;
  }
  const lanes = calendar.lanes.map((lane) => ({
    ...lane,
    days: lane.days.map((day) => dayWith(day, lane)),
  }));
  return { ...calendar, lanes };
}

function blockOf(booking: BookingView, before: Block | undefined): Block {
  const { service, serviceName, staff, staffName } = booking;
  const [fromMs, toMs] = [Date.parse(booking.startsAt), Date.parse(booking.endsAt)];
  const isInPlace = before?.fromMs === fromMs && before.toMs === toMs && before.staff === staff;
  return {
    ...figuresOf(guestOf(booking)),
    fromMs,
    toMs,
    service,
    serviceName,
    staff,
    resourceNames: [staffName ?? [], booking.resourceNames].flat(),
    isClass: false,
    capacity: null,
    pause: pauseOf(booking),
    alerts: before?.alerts ?? [],
    misfit: isInPlace ? before.misfit : null,
  };
}

/**
 * A class, and a crowd that shares one block, wait for the tables. `seen` has the highest revision that they have shown
 * of each changed booking, and is added to: one that has left the diary since must not be drawn again.
 */
export function withChanges(
  calendar: CalendarView,
  by: Grouping,
  changes: readonly BookingView[],
  seen: Map<string, number>,
): CalendarView {
  const recent = changes.filter(({ updatedAt }) => Date.parse(updatedAt) > calendar.readAtMs - LONGEST_LAG_MS);
  const blocks = blocksIn(calendar);
  return recent.reduce((drawn, booking) => {
    const { reference, revision, status, isNoShow } = booking;
    const before = blocks.find(({ references }) => references.includes(reference));
    const shown = before?.guest?.revision ?? 0;
    seen.set(reference, Math.max(shown, seen.get(reference) ?? 0));
    const isKnown = before ? !before.guest || shown >= revision : (seen.get(reference) ?? 0) >= revision;
    if (isKnown) return drawn;
    const isClass = calendar.services.some(({ slug, isClass }) => isClass && slug === booking.service);
    const isDrawn = !isClass && (isOccupying(status) || isNoShow);
    return redrawn(drawn, blockOf(booking, before), isDrawn ? laneKeysOf(by, booking, calendar.lanes) : []);
  }, calendar);
}
