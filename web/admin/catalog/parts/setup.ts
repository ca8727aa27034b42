import type { BusinessContact } from "../../../../domain/catalog/contact.ts";
import { likelyCurrencyIn } from "../../../../domain/catalog/currency.ts";
import { isUsedBy } from "../../../../domain/catalog/edits.ts";
import type { SavedResource } from "../../../../domain/catalog/resource-routes.ts";
import type { BlackoutView, SavedService } from "../../../../domain/catalog/schemas.ts";
import type { SavedBusiness } from "../../../../domain/catalog/upkeep-routes.ts";
import { isSameZone } from "../../../../domain/core/time/zones.ts";
import { api, type Result } from "../../../api/client.ts";
import { success } from "../../../api/result.ts";
import { localZone } from "../../../language/format.ts";
import { loadCatalogSummary } from "../../desk/catalog-summary.ts";
import type { Hours } from "./week.ts";

/** The whole catalog, as staff see it. */
export interface Setup {
  services: SavedService[];
  resources: SavedResource[];
  blackouts: BlackoutView[];
  business: SavedBusiness;
  contact: BusinessContact;
}

export async function loadSetup(signal?: AbortSignal, { oldBlackouts = false } = {}): Promise<Result<Setup>> {
  const [summary, resources, business, contact] = await Promise.all([
    loadCatalogSummary(signal, { oldBlackouts }),
    api("GET /api/admin/resources", { signal }),
    api("GET /api/admin/catalog/business", { signal }),
    api("GET /api/admin/contact", { signal }),
  ]);
  if (!contact.ok) return contact;
  if (!summary.ok) return summary;
  if (!business.ok) return business;
  return resources.ok ? success({ ...summary.data, ...resources.data, ...business.data, ...contact.data }) : resources;
}

export function commonest<Value>(values: Value[], isSame: (one: Value, other: Value) => boolean): Value | undefined {
  const counts = values.map((value) => values.filter((each) => isSame(each, value)).length);
  return values[counts.indexOf(Math.max(...counts))];
}

/** The business's own setting or, until there is one, what most of the catalog has. */
export function usualZone({ business, services, resources }: Setup): string {
  const zones = [...services, ...resources].map(({ timezone }) => timezone);
  return business.timezone ?? commonest(zones, isSameZone) ?? localZone;
}

export function usualCurrency(setup: Setup): string {
  const currencies = setup.services.flatMap(({ price }) => price?.currency ?? []);
  return setup.business.currency ?? commonest(currencies, Object.is) ?? likelyCurrencyIn(usualZone(setup));
}

export const officeHours = (): Hours => ({ weekdays: [1, 2, 3, 4, 5], start: "09:00", end: "17:00" });

export const usualHours = ({ business }: Setup): Hours[] => business.hours ?? [officeHours()];

export const servicesUsing = ({ services }: Setup, slug: string): SavedService[] =>
  services.filter((service) => isUsedBy(service, slug));
