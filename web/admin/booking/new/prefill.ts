import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { durationsOf } from "../../../ui/schedule/durations.ts";

type Offered = Pick<ServiceView, "slug" | "staff">;

const offers = ({ staff }: Offered, person: string | null): boolean => staff.some(({ slug }) => slug === person);

/** The service that a link names; failing that, the first that its person offers. */
export const linkedService = <Service extends Offered>(
  services: Service[],
  query: URLSearchParams,
): Service | undefined =>
  services.find(({ slug }) => slug === query.get("service")) ??
  services.find((service) => offers(service, query.get("staff"))) ??
  services[0];

/** A link's day, person and length, as far as they can be booked. */
export function linkedChoice(
  service: Offered & Pick<ServiceView, "duration">,
  query: URLSearchParams,
  today: string,
): { date?: string; staff?: string; durationMinutes?: number } {
  const [date, staff] = [query.get("date") ?? "", query.get("staff") ?? ""];
  const isDate = new Date(`${date}T00:00:00Z`).toJSON()?.slice(0, 10) === date;
  return {
    date: isDate && date >= today ? date : undefined,
    staff: offers(service, staff) ? staff : undefined,
    durationMinutes: query.has("duration")
      ? durationsOf(service).find((each) => String(each) === query.get("duration"))
      : undefined,
  };
}
