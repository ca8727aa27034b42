import type { z } from "zod";
import { type Catalog, catalogOf } from "../catalog/catalog.ts";
import { editHours, editResource } from "../catalog/edits.ts";
import type { catalogChange } from "./routes.ts";

export type CatalogChange = z.output<typeof catalogChange>;

/** The catalog as it would be after a change that is not saved yet. */
export function withChange(catalog: Catalog, { service, resource, hours, blackout }: CatalogChange): Catalog {
  const services = new Map(catalog.services);
  const resources = new Map(catalog.resources);
  const blackouts = [...catalog.blackouts];
  if (service) {
    const id = services.get(service.slug)?.id ?? 0;
    services.set(service.slug, { ...service.settings, slug: service.slug, id, version: 0 });
  }
  for (const edited of [
    resource && editResource(catalog, resource.slug, resource.settings),
    hours && editHours(catalog, hours),
  ]) {
    for (const each of edited?.services ?? []) services.set(each.slug, each);
    for (const each of edited?.resources ?? []) resources.set(each.slug, each);
  }
  if (blackout) {
    const { service = null, resource = null, startsAt, endsAt } = blackout;
    blackouts.push({ id: 0, service, resource, reason: null, fromMs: startsAt, toMs: endsAt });
  }
  return catalogOf(catalog.version, [...services.values()], [...resources.values()], blackouts);
}

/** The services whose bookings a change can touch, directly or through a shared person or room. */
export function servicesTouchedBy(after: Catalog, { service, resource, hours, blackout }: CatalogChange): number[] {
  const slugs = [service?.slug, blackout?.service, ...(resource?.settings.leaves ?? [])];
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
        hours !== undefined ||
        slugs.includes(each.slug) ||
        [...each.staff, ...each.resources].some((slug) => shared.includes(slug)),
    )
    .map(({ id }) => id);
}
