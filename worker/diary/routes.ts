import { viewBooking } from "../../domain/booking/views/booking.ts";
import { dateOfDay, dayOfDate, daysBetween, weekdayOf } from "../../domain/core/time/days.ts";
import { dayOf, instantOf } from "../../domain/core/time/zones.ts";
import { groupingsOf, homeZoneOf, lanesOf } from "../../domain/diary/lanes.ts";
import type { calendarEndpoints } from "../../domain/diary/routes.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readGuests, readSittings, readSittingsAsOf } from "./read-calendar.ts";
import { readUndrawnParts } from "./read-visits.ts";

export const calendarHandlers: Handlers<typeof calendarEndpoints> = {
  "GET /api/admin/calendar": async ({ env, catalog, query }) => {
    const homeTimezone = homeZoneOf(catalog) ?? "UTC";
    const readAtMs = Date.now();
    const zone = query.timezone ?? homeTimezone;
    const day = query.date ? dayOfDate(query.date) : dayOf(zone, readAtMs);
    const monday = day + 1 - weekdayOf(day);
    const [first, last] = query.view === "week" ? [monday, monday + 6] : [day, day];
    const days = daysBetween(first, last);
    const span = { fromMs: instantOf(zone, first, 0), toMs: instantOf(zone, last + 1, 0) };
    const { sittings, holds, isComplete } = await (query.asOf === undefined
      ? readSittings(env.DB, catalog, span, readAtMs)
      : readSittingsAsOf(env, catalog, span, query.asOf));
    const lanes = lanesOf(await catalogDuring(env.DB, catalog, span), { by: query.by, zone, days }, sittings, holds);
    return {
      timezone: zone,
      homeTimezone,
      date: dateOfDay(day),
      dates: days.map(dateOfDay),
      lanes,
      groupings: groupingsOf(catalog),
      services: [...catalog.services.values()].map(({ id, slug, name, staff, capacityUnit }) => ({
        slug,
        name,
        staff,
        colour: id - 1,
        isClass: capacityUnit === "seats",
      })),
      undrawnParts: query.asOf === undefined ? await readUndrawnParts(env.DB, catalog, lanes) : [],
      readAtMs,
      isComplete,
    };
  },

  "GET /api/admin/calendar/guests": async ({ env, catalog, query }) => {
    const { bookings, isComplete } = await readGuests(env.DB, catalog.services.get(query.service)?.id ?? 0, query);
    return { bookings: bookings.map((booking) => viewBooking(catalog, booking)), isComplete };
  },
};
