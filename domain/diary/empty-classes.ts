// A class exists only through its bookings. These are the ones on the timetable that have none yet.

import type { Catalog } from "../catalog/catalog.ts";
import type { Service } from "../catalog/service.ts";
import { daysBetween, MINUTE_MS, overlaps, type Span } from "../core/time/days.ts";
import { dayOf, spanOfDay } from "../core/time/zones.ts";
import { Timetable } from "../schedule/timetable.ts";
import { type Window, windowsOn } from "../schedule/windows.ts";
import type { Sitting } from "./sittings.ts";

/** Hours with more starts than this, or with starts that overlap, are a drop-in's and no timetable. */
const MOST_IN_A_ROW = 3;

function timesIn({ fromMs, toMs, intervalMs, capacity }: Window, lengthMs: number): Span[] {
  const count = Math.floor((toMs - fromMs - lengthMs) / intervalMs) + 1;
  if (capacity === 0 || count > MOST_IN_A_ROW || (count > 1 && intervalMs < lengthMs)) return [];
  return daysBetween(0, count - 1).map((index) => {
    const startsAtMs = fromMs + index * intervalMs;
    return { fromMs: startsAtMs, toMs: startsAtMs + lengthMs };
  });
}

function classesOf(catalog: Catalog, service: Service, period: Span, booked: readonly Sitting[]): Sitting[] {
  const days = daysBetween(dayOf(service.timezone, period.fromMs) - 1, dayOf(service.timezone, period.toMs));
  const times = days
    .flatMap((day) => windowsOn(service, day))
    .flatMap((window) => timesIn(window, service.duration.default * MINUTE_MS))
    .filter((time) => overlaps(time, period));
  return [...new Map(times.map((time) => [time.fromMs, time])).values()].flatMap((time) => {
    const timetable = new Timetable(catalog, service, time);
    const meanwhile = booked.filter((sitting) => overlaps(sitting, time));
    const isFree = (slug: string): boolean =>
      timetable.isOnDuty(slug, time) &&
      meanwhile.filter(({ staff, resources }) => staff === slug || resources.includes(slug)).length <
        (catalog.resources.get(slug)?.capacity ?? 0);
    const staff = service.staff.length === 0 ? null : service.staff.find(isFree);
    const isBooked = meanwhile.some(({ serviceId }) => serviceId === service.id);
    if (isBooked || staff === undefined || timetable.isClosed(time) || !service.resources.every(isFree)) return [];
    const nobody = { bookings: 0, seats: 0, unconfirmed: 0, waiting: 0, members: [], alerts: new Map() };
    return [{ ...time, ...nobody, serviceId: service.id, staff, resources: service.resources, isClass: true }];
  });
}

/** Those that could still be held, each with the first of its people who is free. */
export function emptyClassesOf(
  catalog: Catalog,
  zone: string,
  days: number[],
  sittings: readonly Sitting[],
): Sitting[] {
  const period = { fromMs: spanOfDay(zone, Math.min(...days)).fromMs, toMs: spanOfDay(zone, Math.max(...days)).toMs };
  const booked = sittings.filter(({ isNoShow }) => !isNoShow);
  return [...catalog.services.values()]
    .filter(({ active, capacityUnit }) => active && capacityUnit === "seats")
    .flatMap((service) => classesOf(catalog, service, period, booked));
}
