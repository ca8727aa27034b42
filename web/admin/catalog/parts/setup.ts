import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { BlackoutView, SavedService } from "../../../../domain/catalog/schemas.ts";
import { isSameZone } from "../../../../domain/core/time/zones.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { localZone } from "../../../language/format.ts";

/** The whole catalog, as staff see it. */
export interface Setup {
  services: SavedService[];
  resources: SavedResource[];
  blackouts: BlackoutView[];
}

export async function loadSetup(signal?: AbortSignal): Promise<Result<Setup>> {
  const [summary, resources] = await Promise.all([
    api("GET /api/admin/availability-summary", { signal }),
    api("GET /api/admin/resources", { signal }),
  ]);
  if (!summary.ok) return summary;
  return resources.ok ? success({ ...summary.data, ...resources.data }) : resources;
}

/** The zone that most of the business is in, which need not be the browser's. */
export function usualZone({ services, resources }: Setup): string {
  const zones = [...services, ...resources].map(({ timezone }) => timezone);
  const countOf = (zone: string): number => zones.filter((each) => isSameZone(each, zone)).length;
  return [...new Set(zones)].sort((a, b) => countOf(b) - countOf(a))[0] ?? localZone;
}

export const servicesUsing = ({ services }: Setup, slug: string): SavedService[] =>
  services.filter(({ staff, resources }) => staff.includes(slug) || resources.includes(slug));
