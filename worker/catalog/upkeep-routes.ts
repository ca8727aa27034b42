import { NO_SERVICE, unknownServices } from "../../domain/catalog/checks.ts";
import { editHours, orderedWith } from "../../domain/catalog/edits.ts";
import type { SavedService } from "../../domain/catalog/schemas.ts";
import type { upkeepEndpoints } from "../../domain/catalog/upkeep-routes.ts";
import { viewSavedService } from "../../domain/catalog/views.ts";
import { isRefusal, type Refusal, refuseInput } from "../../domain/core/refusal.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import type { Env } from "../platform/env.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { changeAsPlanned, checkVersion } from "./change.ts";
import { upsertResource, upsertSetting } from "./save.ts";
import { orderServices, reviseServices, setArchived } from "./save-service.ts";

async function archive(env: Env, slug: string, isArchived: boolean): Promise<{ service: SavedService } | Refusal> {
  if (!(await latestCatalog(env.DB)).services.has(slug)) return NO_SERVICE;
  const { services, version } = await setArchived(env.DB, slug, isArchived);
  if (!isArchived) await directory(env).wakeWaitlists(version);
  const service = services.get(slug);
  return service ? { service: viewSavedService(service) } : NO_SERVICE;
}

export const upkeepHandlers: Handlers<typeof upkeepEndpoints> = {
  "GET /api/admin/catalog/business": async ({ env }) => ({ business: (await latestCatalog(env.DB)).settings.business }),

  "PUT /api/admin/catalog/business": async ({ env, body: { version, appliesHours, ...business } }) => {
    const catalog = await changeAsPlanned(env.DB, (before) => {
      const { services = [], resources = [] } = appliesHours ? editHours(before, business.hours) : {};
      return (
        checkVersion(before.settings.business.version, version) ?? [
          upsertSetting(env.DB, "business", business),
          ...reviseServices(env.DB, services),
          ...resources.map((resource) => upsertResource(env.DB, resource.slug, resource)),
        ]
      );
    });
    if (isRefusal(catalog)) return catalog;
    if (appliesHours) await directory(env).wakeWaitlists(catalog.version);
    return { business: catalog.settings.business };
  },

  "PUT /api/admin/catalog/order": async ({ env, body: { services } }) => {
    const before = await latestCatalog(env.DB);
    const refusal = refuseInput(unknownServices(before, services, "services"));
    return refusal ?? { services: [...(await orderServices(env.DB, orderedWith(before, services))).services.keys()] };
  },

  "POST /api/admin/catalog/services/:slug/archive": ({ env, params }) => archive(env, params.slug, true),

  "POST /api/admin/catalog/services/:slug/unarchive": ({ env, params }) => archive(env, params.slug, false),
};
