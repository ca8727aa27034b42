import type { BookingView } from "../../../domain/booking/schemas/answers.ts";
import type { Fit } from "../../../domain/fits/routes.ts";
import { api, type Result } from "../../api/client.ts";
import { success } from "../../api/result.ts";
import { loadServices } from "../booking/new/services.ts";

/** Stands between the people of a visit's services, in a fit's `staff`. No slug has one. */
const BETWEEN = ",";

export const peopleIn = (staff: string | null): (string | undefined)[] =>
  staff?.split(BETWEEN).map((slug) => slug || undefined) ?? [];

/** Looks up where a whole visit fits on a day, with whoever is free: one fit for each line-up of people. */
export async function visitSearchFor(
  parts: readonly BookingView[],
  timezone: string,
  signal: AbortSignal,
): Promise<Result<(date: string) => Promise<Result<{ fits: Fit[] }>>>> {
  const services = await loadServices(signal);
  if (!services.ok) return services;
  const names = new Map(services.data.flatMap(({ staff }) => staff.map(({ slug, name }) => [slug, name])));
  const wish = { reference: parts[0]?.reference, services: parts.map(({ service }) => service).join(), timezone };
  return success(async (date) => {
    const result = await api("GET /api/admin/visits/availability", { query: { ...wish, date, offGrid: true }, signal });
    if (!result.ok) return result;
    const lineUps = Map.groupBy(result.data.slots, (slot) => slot.parts.map(({ staff }) => staff).join(BETWEEN));
    const fits = [...lineUps].map(([staff, slots]) => ({
      staff,
      name: [...new Set(peopleIn(staff).flatMap((slug) => names.get(slug ?? "") ?? []))].join(", ") || null,
      startsAtMs: slots.map(({ startsAt }) => Date.parse(startsAt)),
      isOutsideHours: false,
    }));
    return success({ fits });
  });
}
