// Finds the day that the time step opens on, by the questions that the page would otherwise ask one after another.
import type { ServiceView } from "../../domain/catalog/schemas.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { dateOfDay, dayOfDate, daysBetween } from "../../domain/core/time/days.ts";
import { spanOfDay, wallTimeOf } from "../../domain/core/time/zones.ts";
import { calendarRange, isOnlyAtVenue, type Opening, SOON_DAYS } from "../../domain/first-screen/data.ts";
import type { Ask } from "./ask.ts";

/** About seven months. A page whose first free day is later looks for it by itself. */
const LOOKS = 3;

export interface Wanted {
  service: ServiceView;
  later: ServiceView[];
  staff: string | undefined;
  date: string | undefined;
  /** Where the guest seems to be. */
  guestZone: string | undefined;
}

export async function findOpening(ask: Ask, wanted: Wanted): Promise<Opening | undefined> {
  const { service, later, staff, date, guestZone } = wanted;
  const isZoneKnown = isOnlyAtVenue(service);
  const zone = (!isZoneKnown && guestZone) || service.timezone;
  const services = [service, ...later].map(({ slug }) => slug);
  const isVisit = later.length > 0;
  const hasLine = service.waitlist && !isVisit;
  const route = isVisit ? "GET /api/visits/availability" : "GET /api/availability";
  const asked = isVisit
    ? { timezone: zone, services: services.join(), staff: staff && staff + ",".repeat(later.length) }
    : { timezone: zone, service: service.slug, staff };
  const today = wallTimeOf(zone, Date.now()).day;
  const lastDay = today + (service.horizonDays ?? Number.POSITIVE_INFINITY) + 2;

  async function daysIn([first, last]: [number, number], includeFull?: true): Promise<number[]> {
    const { days } = await ask(`${route}/days`, { ...asked, includeFull, from: dateOfDay(first), to: dateOfDay(last) });
    return days.filter(({ available }) => available).map((day) => dayOfDate(day.date));
  }

  async function calendarOf(range: [number, number]): Promise<Opening["calendar"]> {
    const [freeDays, openDays] = await Promise.all([daysIn(range), hasLine ? daysIn(range, true) : undefined]);
    return { zone, range, freeDays, openDays };
  }

  async function firstDayFrom({ range, freeDays, openDays }: Opening["calendar"]): Promise<number | undefined> {
    let day = freeDays.find((free) => free < today + SOON_DAYS) ?? (openDays ?? freeDays)[0];
    for (let look = 1, from = range[1] + 1; !day && look < LOOKS && from <= lastDay; look++, from += LIMITS.rangeDays) {
      [day] = await daysIn([from, from + LIMITS.rangeDays - 1], hasLine || undefined);
    }
    return day;
  }

  const linked = date ? dayOfDate(date) : 0;
  const chosen = linked >= today && linked <= lastDay ? linked : undefined;
  const nearest = await calendarOf(calendarRange(today, chosen ?? today));
  const day = chosen ?? (await firstDayFrom(nearest));
  if (!day) return undefined;

  // The guest's own day may begin before this one or end after it.
  const [first, last] = isZoneKnown ? [day, day] : [Math.max(today, day - 1), day + 1];
  const range = calendarRange(today, day);
  const [calendar, ...answers] = await Promise.all([
    String(range) === String(nearest.range) ? nearest : calendarOf(range),
    ...daysBetween(first, last).map((each) =>
      ask(route, { ...asked, includeFull: hasLine || undefined, date: dateOfDay(each) }),
    ),
  ]);
  const own = answers[day - first]?.slots ?? [];
  const firstSlot = own.find(({ remaining }) => remaining > 0) ?? own[0];
  return {
    services,
    staff,
    slots: answers.flatMap(({ slots }) => slots),
    // Nothing can be booked before today.
    span: { fromMs: first > today ? spanOfDay(zone, first).fromMs : 0, toMs: spanOfDay(zone, last).toMs },
    firstAt: chosen ? undefined : firstSlot?.startsAt,
    calendar,
  };
}
