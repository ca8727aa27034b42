import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { api } from "../../../api/client.ts";
import { type Result, success } from "../../../api/result.ts";
import { loadCatalogSummary } from "../../desk/catalog-summary.ts";

export type DeskService = ServiceView & { active: boolean; resources: string[] };

/** Staff may book services that guests do not see, so the public list will not do. */
export async function loadServices(signal: AbortSignal): Promise<Result<DeskService[]>> {
  const [summary, shared] = await Promise.all([
    loadCatalogSummary(signal),
    api("GET /api/admin/resources", { signal }),
  ]);
  if (!summary.ok) return summary;
  if (!shared.ok) return shared;
  const names = new Map(shared.data.resources.map(({ slug, name }) => [slug, name]));
  const services = summary.data.services
    .filter(({ archived }) => !archived)
    .map((service) => ({
      ...service,
      staff: service.staff.map((slug) => ({
        ...service.staffTerms?.find(({ staff }) => staff === slug),
        slug,
        name: names.get(slug) ?? slug,
      })),
    }));
  return success(services.sort((a, b) => Number(b.active) - Number(a.active)));
}

/** A service that names no way of attending goes with any. */
export function commonModesOf(services: readonly Pick<ServiceView, "modes">[]): ServiceView["modes"] {
  const [first = [], ...others] = services.map(({ modes }) => modes).filter((modes) => modes.length > 0);
  return first.filter((mode) => others.every((modes) => modes.includes(mode)));
}
