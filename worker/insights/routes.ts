import { refuse } from "../../domain/core/refusal.ts";
import { dayOfDate } from "../../domain/core/time/days.ts";
import { instantOf } from "../../domain/core/time/zones.ts";
import { heatOf } from "../../domain/insights/heat.ts";
import { intervalsOf, totalOf } from "../../domain/insights/intervals.ts";
import type { insightEndpoints } from "../../domain/insights/routes.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readDayCounts, readTaken } from "./read-insights.ts";

export const insightHandlers: Handlers<typeof insightEndpoints> = {
  "GET /api/admin/insights": async ({ env, catalog, query }) => {
    const service = catalog.services.get(query.service);
    if (!service) return refuse("not_found", "unknown_service", { values: { slug: query.service }, field: "service" });
    const { timezone, capacityUnit } = service;
    const [first, last] = [dayOfDate(query.from), dayOfDate(query.to)];
    const period = { fromMs: instantOf(timezone, first, 0), toMs: instantOf(timezone, last + 1, 0) };
    const [{ taken, isComplete }, days] = await Promise.all([
      readTaken(env.DB, service, period),
      readDayCounts(env.DB, service, period),
    ]);
    return {
      timezone,
      capacityUnit,
      occupancy: { ...heatOf(catalog, service, period, taken), isComplete },
      totals: totalOf(days),
      intervals: intervalsOf(first, last, days),
    };
  },
};
