import type { Catalog } from "../../domain/catalog/catalog.ts";
import { unknownServices } from "../../domain/catalog/checks.ts";
import { editResource, isUsedBy } from "../../domain/catalog/edits.ts";
import type { ResourceChange } from "../../domain/catalog/resource.ts";
import type { resourceEndpoints } from "../../domain/catalog/resource-routes.ts";
import type { Service } from "../../domain/catalog/service.ts";
import { withLinkFor } from "../../domain/catalog/views.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isRefusal, type Problem, type Refusal, refuse, refuseInput } from "../../domain/core/refusal.ts";
import { latestCatalog } from "../platform/catalog/cache.ts";
import { json } from "../platform/http/answers.ts";
import type { Handlers } from "../platform/http/handler.ts";
import { directory } from "../platform/stubs.ts";
import { changeAsPlanned, checkVersion } from "./change.ts";
import { removeResource, saveResource, upsertResource } from "./save.ts";
import { reviseServices } from "./save-service.ts";

const NO_RESOURCE = refuse("not_found", "no_resource");

const inUseBy = ({ name }: Service, field?: string): Problem => ({
  reason: "resource_in_use",
  values: { service: name },
  field,
});

function checkResource(catalog: Catalog, slug: string, change: ResourceChange, edited: Service[]): Refusal | null {
  const { kind, joins = [], leaves = [], opens = [] } = change;
  const staffed = [...catalog.services.values()].find(
    (service) => kind !== "staff" && service.staff.includes(slug) && !leaves.includes(service.slug),
  );
  const limit = LIMITS.resourcesPerService;
  const full = edited.find(({ staff, resources }) => Math.max(staff.length, resources.length) > limit);
  const problems = [...unknownServices(catalog, joins, "joins"), ...unknownServices(catalog, leaves, "leaves")];
  if (staffed) problems.push(inUseBy(staffed, "kind"));
  if (full) problems.push({ reason: "service_full", values: { service: full.name, limit }, field: "joins" });
  const crowded = edited.find(
    ({ overrides }) =>
      overrides.length > LIMITS.overrides || overrides.some(({ windows }) => windows.length > LIMITS.rules),
  );
  if (crowded) problems.push({ reason: "no_more_special_dates", values: { service: crowded.name }, field: "opens" });
  const shifts = change.overrides ?? catalog.resources.get(slug)?.overrides ?? [];
  for (const [index, date] of opens.entries())
    if (!shifts.some((shift) => shift.date === date)) problems.push({ reason: "no_shift", field: `opens/${index}` });
  return refuseInput(problems);
}

function planWithServices(
  db: D1Database,
  catalog: Catalog,
  slug: string,
  change: ResourceChange,
  version?: number,
): D1PreparedStatement[] | Refusal {
  const { services } = editResource(catalog, slug, change);
  return (
    checkResource(catalog, slug, change, services) ??
    checkVersion(catalog.resources.get(slug)?.version ?? 0, version, "slug_taken") ?? [
      upsertResource(db, slug, change),
      ...reviseServices(db, services),
    ]
  );
}

export const resourceHandlers: Handlers<typeof resourceEndpoints> = {
  "GET /api/admin/resources": async ({ env, member }) => ({
    resources: [...(await latestCatalog(env.DB)).resources.values()].map((each) => withLinkFor(member.role, each)),
  }),

  "PUT /api/admin/resources/:slug": async ({ env, params: { slug }, body: { version, ...change } }) => {
    const before = await latestCatalog(env.DB);
    const isNew = !before.resources.has(slug);
    const touched = [...(change.joins ?? []), ...(change.leaves ?? [])];
    const editsServices = touched.length > 0 || Boolean(change.opens?.length);
    const catalog = editsServices
      ? await changeAsPlanned(env.DB, (latest) => planWithServices(env.DB, latest, slug, change, version))
      : (checkResource(before, slug, change, []) ?? (await saveResource(env.DB, slug, change, version)));
    if (isRefusal(catalog)) return catalog;
    for (const service of catalog.services.values())
      if (touched.includes(service.slug)) await directory(env).review(service.id, catalog.version);
    if (!isNew || touched.length > 0) await directory(env).wakeWaitlists(catalog.version);
    const resource = catalog.resources.get(slug);
    return resource ? json({ resource }, isNew ? 201 : 200) : NO_RESOURCE;
  },

  "DELETE /api/admin/resources/:slug": async ({ env, params: { slug } }) => {
    const catalog = await latestCatalog(env.DB);
    if (!catalog.resources.has(slug)) return NO_RESOURCE;
    const user = [...catalog.services.values()].find((service) => isUsedBy(service, slug));
    if (user) return { refused: "invalid_input", problems: [inUseBy(user)] };
    await removeResource(env.DB, slug);
    return {};
  },
};
