import type { z } from "zod";
import { type Catalog, catalogOf } from "../catalog/catalog.ts";
import type { catalogChange } from "./routes.ts";

export type CatalogChange = z.output<typeof catalogChange>;

/** The catalog as it would be after a change that is not saved yet. */
export function withChange(catalog: Catalog, { service, resource, blackout }: CatalogChange): Catalog {
  const services = new Map(catalog.services);
  const resources = new Map(catalog.resources);
  const blackouts = [...catalog.blackouts];
  if (service) {
    const id = services.get(service.slug)?.id ?? 0;
    services.set(service.slug, { ...service.settings, slug: service.slug, id, version: 0 });
  }
  if (resource) resources.set(resource.slug, { ...resource.settings, slug: resource.slug, version: 0 });
  if (blackout) {
    const { service = null, resource = null, startsAt, endsAt } = blackout;
    blackouts.push({ id: 0, service, resource, reason: null, fromMs: startsAt, toMs: endsAt });
  }
  return catalogOf(catalog.version, [...services.values()], [...resources.values()], blackouts);
}

/** The services whose bookings a change can touch, directly or through a shared person or room. */
export function servicesTouchedBy(after: Catalog, { service, resource, blackout }: CatalogChange): number[] {
  const slugs = [service?.slug, blackout?.service];
  const shared = [
    resource?.slug,
    blackout?.resource,
    ...(service?.settings.staff ?? []),
    ...(service?.settings.resources ?? []),
  ];
  const closesAll = blackout !== undefined && !blackout.service && !blackout.resource;
  return [...after.services.values()]
    .filter(
      (each) =>
        closesAll ||
        slugs.includes(each.slug) ||
        [...each.staff, ...each.resources].some((slug) => shared.includes(slug)),
    )
    .map(({ id }) => id);
}
