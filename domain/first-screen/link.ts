// What a link asks of the time step. The Worker and the page read it alike, and ignore what cannot be had.
import type { ServiceView } from "../catalog/schemas.ts";

export function linkedDate(parameters: URLSearchParams): string | undefined {
  const date = parameters.get("date")?.trim() ?? "";
  return /^2[0-2]/.test(date) && new Date(date).toJSON()?.slice(0, 10) === date ? date : undefined;
}

export const linkedStaff = (parameters: URLSearchParams, service: ServiceView): string | undefined =>
  service.staff.find(({ slug }) => slug === parameters.get("staff"))?.slug;

/** The services that follow the first in a visit. */
export const linkedLater = (parameters: URLSearchParams, services: ServiceView[]): ServiceView[] =>
  (parameters.get("then") ?? "").split(",").flatMap((wanted) => services.filter(({ slug }) => slug === wanted));
