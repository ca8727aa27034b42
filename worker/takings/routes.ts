import { refuse } from "../../domain/core/refusal.ts";
import { dateOfDay, dayOfDate } from "../../domain/core/time/days.ts";
import { dayOf, instantOf, spanOfDay } from "../../domain/core/time/zones.ts";
import { homeZoneOf } from "../../domain/diary/lanes.ts";
import { TAKINGS_LIMITS } from "../../domain/takings/limits.ts";
import { spanOfDates } from "../../domain/takings/period.ts";
import type { takingEndpoints } from "../../domain/takings/routes.ts";
import { tipsByPerson, totalsByMethod } from "../../domain/takings/sums.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readBalances } from "./read-balances.ts";
import { readEntries, readTakings } from "./read-takings.ts";

export const takingHandlers: Handlers<typeof takingEndpoints> = {
  "GET /api/admin/takings": async ({ env, catalog, query }) => {
    const service = query.service === undefined ? undefined : catalog.services.get(query.service);
    if (query.service !== undefined && !service)
      return refuse("not_found", "unknown_service", { values: { slug: query.service }, field: "service" });
    const takings = await readTakings(env.DB, spanOfDates(query.timezone ?? homeZoneOf(catalog) ?? "UTC", query));
    return { totals: totalsByMethod(takings.filter(({ serviceId }) => !service || serviceId === service.id)) };
  },

  "GET /api/admin/takings/day": async ({ env, catalog, query }) => {
    const nowMs = Date.now();
    const timezone = query.timezone ?? homeZoneOf(catalog) ?? "UTC";
    const day = query.date ? dayOfDate(query.date) : dayOf(timezone, nowMs);
    const span = spanOfDay(timezone, day);
    const before = { fromMs: instantOf(timezone, day - TAKINGS_LIMITS.earlierDays, 0), toMs: span.fromMs };
    const [takings, entries, open, openEarlier] = await Promise.all([
      readTakings(env.DB, span),
      readEntries(env.DB, catalog, span),
      readBalances(env.DB, catalog, span, nowMs),
      readBalances(env.DB, catalog, before, nowMs),
    ]);
    // A visit whose services lie on both sides of midnight has one bill.
    const listed = new Set(open.items.flatMap(({ reference, invoice }) => (invoice === null ? reference : [])));
    return {
      date: dateOfDay(day),
      timezone,
      totals: totalsByMethod(takings),
      tips: tipsByPerson(catalog, takings),
      entries: entries.items,
      open: open.items,
      openEarlier: openEarlier.items.filter(({ reference }) => !listed.has(reference)),
      isComplete: { entries: entries.isComplete, open: open.isComplete, openEarlier: openEarlier.isComplete },
    };
  },
};
