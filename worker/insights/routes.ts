import { refuse } from "../../domain/core/refusal.ts";
import { homeZoneOf } from "../../domain/diary/lanes.ts";
import { intervalsOf } from "../../domain/insights/intervals.ts";
import { reportOf } from "../../domain/insights/report.ts";
import type { insightEndpoints } from "../../domain/insights/routes.ts";
import { spanOfDates } from "../../domain/takings/period.ts";
import { catalogDuring } from "../platform/catalog/closures.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { readTakings } from "../takings/read-takings.ts";
import { readCounts, readTaken } from "./read-insights.ts";

export const insightHandlers: Handlers<typeof insightEndpoints> = {
  "GET /api/admin/insights": async ({ env, catalog, query }) => {
    const { service: slug, staff } = query;
    const service = slug === undefined ? undefined : catalog.services.get(slug);
    if (slug !== undefined && !service)
      return refuse("not_found", "unknown_service", { values: { slug }, field: "service" });
    if (staff !== undefined && catalog.resources.get(staff)?.kind !== "staff")
      return refuse("not_found", "unknown_staff", { values: { slug: staff }, field: "staff" });

    const timezone = query.timezone ?? service?.timezone ?? homeZoneOf(catalog) ?? "UTC";
    const period = spanOfDates(timezone, query);
    const intervals = intervalsOf(query);
    const cutsMs = intervals.slice(1).map((dates) => spanOfDates(timezone, dates).fromMs);
    const [places, counted, takings, withClosures] = await Promise.all([
      readTaken(env.DB, service, period),
      readCounts(env.DB, service, period, cutsMs),
      readTakings(env.DB, period, cutsMs),
      catalogDuring(env.DB, catalog, period),
    ]);
    return reportOf(withClosures, { service, staff, timezone, period, intervals }, { ...places, counted, takings });
  },
};
