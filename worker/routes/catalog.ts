import type { catalogEndpoints } from "../../domain/api/catalog.ts";
import { MAX_SERVICE_ID } from "../../domain/booking/reference.ts";
import { closesService } from "../../domain/catalog/catalog.ts";
import { unknownBlackoutTargets, unknownResources } from "../../domain/catalog/checks.ts";
import { viewBlackout, viewSavedService } from "../../domain/catalog/views.ts";
import { refuse, refuseInput } from "../../domain/refusal.ts";
import { latestCatalog } from "../catalog/cache.ts";
import { addBlackout, saveService } from "../catalog/save.ts";
import { json } from "../http/answers.ts";
import type { Handlers } from "../http/handler.ts";
import { directory } from "../objects/stubs.ts";
import { NO_SERVICE } from "./new-booking.ts";

export const catalogHandlers: Handlers<typeof catalogEndpoints> = {
  "GET /api/admin/availability-summary": async ({ env }) => {
    const { services, blackouts } = await latestCatalog(env.DB);
    return {
      services: [...services.values()].map((service) => ({
        ...viewSavedService(service),
        blackouts: blackouts.filter((blackout) => closesService(blackout, service.slug)).map(viewBlackout),
      })),
      blackouts: blackouts.map(viewBlackout),
    };
  },

  "PUT /api/admin/services/:slug": async ({ env, params: { slug }, body }) => {
    const catalog = await latestCatalog(env.DB);
    const refusal = refuseInput(unknownResources(catalog, body));
    if (refusal) return refusal;
    const before = catalog.services.get(slug);
    if (!before && catalog.services.size >= MAX_SERVICE_ID) {
      return refuse("invalid_input", "too_many_services", { values: { limit: MAX_SERVICE_ID } });
    }
    if (
      before &&
      before.timezone !== body.timezone &&
      !(await directory(env).allowZoneChange(before.id, body.timezone))
    ) {
      return refuse("invalid_input", "zone_fixed", { field: "timezone" });
    }
    const saved = (await saveService(env.DB, slug, body)).services.get(slug);
    return saved ? json({ service: viewSavedService(saved) }, before ? 200 : 201) : NO_SERVICE;
  },

  "POST /api/admin/blackouts": async ({ env, body }) => {
    const refusal = refuseInput(unknownBlackoutTargets(await latestCatalog(env.DB), body));
    if (refusal) return refusal;
    const { service = null, resource = null, reason = null, startsAt, endsAt } = body;
    const blackout = await addBlackout(env.DB, { service, resource, reason, fromMs: startsAt, toMs: endsAt });
    return { blackout: viewBlackout(blackout) };
  },
};
