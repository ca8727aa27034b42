// Where staff could put a booking. It asks `placement` and `vacancyOf`, as a commit does, so what is shown can be had.

import { resourceName } from "../catalog/views.ts";
import { isRefusal } from "../core/refusal.ts";
import { MINUTE_MS } from "../core/time/days.ts";
import { type Offer, offersIn, offerWith, placement, termsWith, type Wish } from "../schedule/placement.ts";
import type { Timetable } from "../schedule/timetable.ts";
import { type UsageOf, vacancyOf } from "../schedule/vacancy.ts";
import type { Fit } from "./routes.ts";

const STEP_MS = 5 * MINUTE_MS;

export function offersAt(timetable: Timetable, startsAtMs: number, wish: Wish, nowMs: number): Offer[] {
  const offer = placement(timetable, startsAtMs, wish, { nowMs, isStaff: true, isOffGrid: true });
  return isRefusal(offer) ? [] : [offer];
}

/** Within the hours. A class keeps to its starts, since any other would begin a second class. */
export function offersOfDay(timetable: Timetable, wish: Wish, nowMs: number): Offer[] {
  const { range, service } = timetable;
  const onGrid = [...offersIn(timetable, range, wish, { nowMs, isStaff: true })];
  if (service.capacityUnit === "seats") return onGrid;
  const known = new Set(onGrid.map(({ place }) => place.startsAtMs));
  const steps = Array.from(
    { length: (range.toMs - range.fromMs) / STEP_MS },
    (_, step) => range.fromMs + step * STEP_MS,
  );
  const shortest = Math.min(...(wish.terms ?? [wish]).map(({ durationMinutes }) => durationMinutes));
  const between = steps
    .filter((fromMs) => !known.has(fromMs))
    .filter((fromMs) => timetable.windowsAround({ fromMs, toMs: fromMs + shortest * MINUTE_MS }).length > 0)
    .flatMap((startsAtMs) => offersAt(timetable, startsAtMs, wish, nowMs))
    .filter(({ place }) => !place.isOutsideHours);
  return [...onGrid, ...between].sort((a, b) => a.place.startsAtMs - b.place.startsAtMs);
}

export function fitsOf(timetable: Timetable, offers: readonly Offer[], usageOf: UsageOf): Fit[] {
  const { catalog, service } = timetable;
  const free = offers
    .map((offer) => ({ offer, ...vacancyOf(timetable, offer, usageOf) }))
    .filter(({ isBookable }) => isBookable);
  return (service.staff.length > 0 ? service.staff : [null]).flatMap((staff) => {
    const places = free
      .filter(({ freeStaff }) => staff === null || freeStaff.includes(staff))
      .map(({ offer }) => offerWith(offer, staff).place);
    if (places.length === 0) return [];
    const { durationMinutes, amountMinor } = termsWith(offers[0] ?? {}, staff) ?? {};
    return {
      staff,
      name: staff === null ? null : resourceName(catalog, staff),
      startsAtMs: places.map(({ startsAtMs }) => startsAtMs),
      isOutsideHours: places.some(({ isOutsideHours }) => isOutsideHours),
      durationMinutes,
      amountMinor,
    };
  });
}
