import { type Problem, refuse } from "../core/refusal.ts";
import type { Catalog } from "./catalog.ts";
import type { Plan, PlanSettings } from "./plan.ts";
import type { ServiceSettings } from "./service.ts";

export const NO_SERVICE = refuse("not_found", "no_service", { field: "service" });

/** The people and resources that a service names but the catalog lacks. */
export function unknownResources(catalog: Catalog, settings: ServiceSettings): Problem[] {
  const problems: Problem[] = [];
  for (const [index, slug] of settings.staff.entries()) {
    if (catalog.resources.get(slug)?.kind === "staff") continue;
    problems.push({ reason: "unknown_staff", values: { slug }, field: `staff/${index}` });
  }
  for (const [index, slug] of settings.resources.entries()) {
    const field = `resources/${index}`;
    if (!catalog.resources.has(slug)) problems.push({ reason: "unknown_resource", values: { slug }, field });
    else if (settings.staff.includes(slug)) problems.push({ reason: "repeated", field });
  }
  return problems;
}

export const unknownServices = (catalog: Catalog, slugs: readonly string[], list: string): Problem[] =>
  slugs.flatMap((slug, index): Problem[] =>
    catalog.services.has(slug) ? [] : [{ reason: "unknown_service", values: { slug }, field: `${list}/${index}` }],
  );

export const priceProblems = ({ price, addOns, cancellationFees }: ServiceSettings): Problem[] =>
  price === null && addOns.length + cancellationFees.length > 0 ? [{ reason: "needs_price", field: "price" }] : [];

export function unknownBlackoutTargets(catalog: Catalog, target: { service?: string; resource?: string }): Problem[] {
  const problems: Problem[] = [];
  if (target.service && !catalog.services.has(target.service)) {
    problems.push({ reason: "unknown_service", values: { slug: target.service }, field: "service" });
  }
  if (target.resource && !catalog.resources.has(target.resource)) {
    problems.push({ reason: "unknown_resource", values: { slug: target.resource }, field: "resource" });
  }
  return problems;
}

/**
 * The currency of a fixed discount: the plan's own or, where it is free, that of its first service with a price. An
 * amount that stays as it was `saved` stays in its currency.
 */
export function discountCurrencyOf(
  catalog: Catalog,
  { services, price, discount }: PlanSettings,
  saved?: Plan,
): string | undefined {
  if (discount?.amountMinor === undefined) return undefined;
  const kept = saved?.discount?.amountMinor === discount.amountMinor ? saved.discountCurrency : undefined;
  return price?.currency ?? kept ?? services.flatMap((slug) => catalog.services.get(slug)?.price?.currency ?? [])[0];
}

/** A discount in money only makes sense in the currency of the services that it applies to. */
export function planProblems(catalog: Catalog, settings: Omit<Plan, "slug" | "version">): Problem[] {
  const { services, price, signUpFeeMinor, discountCurrency: currency } = settings;
  if (price === null && signUpFeeMinor > 0) return [{ reason: "needs_price", field: "price" }];

  return services.flatMap((slug, index): Problem[] => {
    const service = catalog.services.get(slug);
    const field = `services/${index}`;
    if (!service) return [{ reason: "unknown_service", values: { slug }, field }];
    const isForeign = currency && service.price && service.price.currency !== currency;
    return isForeign ? [{ reason: "other_currency", values: { service: service.name }, field }] : [];
  });
}
