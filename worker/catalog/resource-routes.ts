import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { resourceEndpoints } from "../../domain/catalog/resource-routes.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { json } from "../platform/http/answers.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { removeResource, saveResource } from "./save.ts";

const NO_RESOURCE = refuse("not_found", "no_resource");

/** Refuses, naming a service that has the resource in one of these lists. */
function checkUnused(catalog: Catalog, slug: string, lists: ("staff" | "resources")[], field?: string): Refusal | null {
  const user = [...catalog.services.values()].find((service) => lists.some((list) => service[list].includes(slug)));
  return user ? refuse("invalid_input", "resource_in_use", { values: { service: user.name }, field }) : null;
}

export const resourceHandlers: Handlers<typeof resourceEndpoints> = {
  "GET /api/admin/resources": async ({ env }) => ({ resources: [...(await latestCatalog(env.DB)).resources.values()] }),

  "PUT /api/admin/resources/:slug": async ({ env, params: { slug }, body: { version, ...settings } }) => {
    const before = await latestCatalog(env.DB);
    const inUse = settings.kind === "staff" ? null : checkUnused(before, slug, ["staff"], "kind");
    const catalog = inUse ?? (await saveResource(env.DB, slug, settings, version));
    if (isRefusal(catalog)) return catalog;
    if (before.resources.has(slug)) await directory(env).wakeWaitlists(catalog.version);
    const resource = catalog.resources.get(slug);
    return resource ? json({ resource }, before.resources.has(slug) ? 200 : 201) : NO_RESOURCE;
  },

  "DELETE /api/admin/resources/:slug": async ({ env, params: { slug } }) => {
    const catalog = await latestCatalog(env.DB);
    const refusal = catalog.resources.has(slug) ? checkUnused(catalog, slug, ["staff", "resources"]) : NO_RESOURCE;
    if (refusal) return refusal;
    await removeResource(env.DB, slug);
    return {};
  },
};
