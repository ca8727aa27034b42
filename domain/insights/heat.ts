import { type Catalog, closesService } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { DAY_MS, daysBetween, MINUTE_MS, type Span, weekdayOf } from "../core/time/days.ts";
import { wallTimeOf } from "../core/time/zones.ts";
import { clipped, minutesOf, type Opening, openTimes } from "../diary/openings.ts";
import { windowsOn } from "../schedule/windows.ts";
import type { Cell } from "./routes.ts";

/** All the bookings with one start and end. */
export interface Taken extends Span {
  places: number;
}

const utcDaysOf = ({ fromMs, toMs }: Span): number[] =>
  daysBetween(Math.floor(fromMs / DAY_MS), Math.floor((toMs - 1) / DAY_MS));

/** Cuts a span where the zone's clock shows a new hour. An hour that the clock repeats comes twice. */
function* clockHoursOf(zone: string, span: Span): Generator<{ weekday: number; hour: number; minutes: number }> {
  for (let fromMs = span.fromMs; fromMs < span.toMs; ) {
    const { day, minute } = wallTimeOf(zone, fromMs);
    const hour = Math.floor(minute / 60);
    const hourEndsAtMs = (Math.floor(fromMs / MINUTE_MS) + 60 - (minute % 60)) * MINUTE_MS;
    // A few zones change their clocks in the middle of an hour.
    const isSteady = Math.floor(wallTimeOf(zone, hourEndsAtMs - 1).minute / 60) === hour;
    const toMs = Math.min(span.toMs, isSteady ? hourEndsAtMs : fromMs + MINUTE_MS);
    yield { weekday: weekdayOf(day), hour, minutes: minutesOf({ fromMs, toMs }) };
    fromMs = toMs;
  }
}

/** Filed by UTC day, so that a booking is compared with a few of them and not with a year's. */
function openingsByDay(catalog: Catalog, service: Service, period: Span): Map<number, Opening[]> {
  const closures = clipped(
    catalog.blackouts.filter((each) => closesService(each, service.slug)),
    period,
  );
  return new Map(
    utcDaysOf(period).map((day) => {
      const span = { fromMs: day * DAY_MS, toMs: (day + 1) * DAY_MS };
      const windows = daysBetween(day - 2, day + 1).flatMap((each) => windowsOn(service, each));
      return [day, openTimes(clipped(clipped(windows, span), period), clipped(closures, span))];
    }),
  );
}

/** What was booked and what was on offer, by weekday and hour in the service's zone. */
export function heatOf(
  catalog: Catalog,
  service: Service,
  period: Span,
  taken: readonly Taken[],
): { cells: Cell[]; outsideMinutes: number } {
  const cells = new Map<number, Cell>();
  function add(measure: "bookedMinutes" | "offeredMinutes", span: Span, places: number): void {
    for (const { weekday, hour, minutes } of clockHoursOf(service.timezone, span)) {
      const key = weekday * 24 + hour;
      const cell = cells.get(key) ?? { weekday, hour, bookedMinutes: 0, offeredMinutes: 0 };
      cell[measure] += minutes * places;
      cells.set(key, cell);
    }
  }

  const openings = openingsByDay(catalog, service, period);
  for (const opening of [...openings.values()].flat()) add("offeredMinutes", opening, opening.capacity);
  let outsideMinutes = 0;
  for (const each of clipped(taken, period)) {
    const inside = utcDaysOf(each).flatMap((day) => clipped(openings.get(day) ?? [], each));
    for (const span of inside) add("bookedMinutes", span, each.places);
    outsideMinutes += inside.reduce((left, span) => left - minutesOf(span), minutesOf(each)) * each.places;
  }
  return { cells: [...cells.values()].sort((a, b) => a.weekday - b.weekday || a.hour - b.hour), outsideMinutes };
}
