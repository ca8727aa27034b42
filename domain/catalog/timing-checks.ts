import { LIMITS } from "../core/limits.ts";
import type { Problem } from "../core/refusal.ts";
import type { ServiceSettings } from "./service.ts";
import type { StaffTerms } from "./timing.ts";

type Timing = Pick<
  ServiceSettings,
  "pause" | "staffTerms" | "staff" | "resources" | "duration" | "price" | "addOns" | "capacityUnit"
>;

function pauseProblems({ pause, staff, staffTerms = [], duration }: Timing): Problem[] {
  if (!pause) return [];
  const lengths = staff.map((slug) => staffTerms.find((each) => each.staff === slug)?.durationMinutes ?? duration.min);
  const limit = lengths.length > 0 ? Math.min(...lengths) : duration.min;
  if (pause.afterMinutes + pause.minutes < limit) return [];
  const field = pause.afterMinutes + 1 < limit ? "pause/minutes" : "pause/afterMinutes";
  return [{ reason: "pause_too_long", values: { limit }, field }];
}

/** Only an appointment of one length can take another with one of its people. */
export const allowsOwnLengths = ({ duration, capacityUnit }: Timing): boolean =>
  Object.is(duration.min, duration.max) && capacityUnit === "bookings";

function staffTermsProblems(settings: Timing): Problem[] {
  const { staffTerms = [], staff, price } = settings;
  return staffTerms.flatMap((terms, index): Problem[] => {
    const at = (name: keyof StaffTerms): string => `staffTerms/${index}/${name}`;
    if (!staff.includes(terms.staff)) return [{ reason: "staff_not_offered", field: at("staff") }];
    if (staffTerms.findIndex((each) => each.staff === terms.staff) < index)
      return [{ reason: "repeated", field: at("staff") }];
    const problems: Problem[] = [];
    if (terms.amountMinor !== undefined && price === null)
      problems.push({ reason: "own_price_needs_price", field: at("amountMinor") });
    if (terms.durationMinutes !== undefined && !allowsOwnLengths(settings))
      problems.push({ reason: "own_length_needs_one_length", field: at("durationMinutes") });
    return problems;
  });
}

/** A guest who stayed longer than their class would need its teacher and room for a class of their own. */
export const allowsAddOnTime = ({ capacityUnit, staff, resources }: Timing): boolean =>
  capacityUnit !== "seats" || staff.length + resources.length === 0;

function addOnTimeProblems(settings: Timing): Problem[] {
  const { addOns, duration } = settings;
  const limit = LIMITS.durationMinutes - duration.min;
  return addOns.flatMap(({ extraMinutes = 0 }, index): Problem[] => {
    const field = `addOns/${index}/extraMinutes`;
    if (extraMinutes > 0 && !allowsAddOnTime(settings)) return [{ reason: "add_on_time_in_class", field }];
    return extraMinutes > limit ? [{ reason: "too_high", values: { limit }, field }] : [];
  });
}

/** What is wrong with a service's pause, its people's own terms and its add-ons' minutes. */
export const timingProblems = (settings: Timing): Problem[] => [
  ...pauseProblems(settings),
  ...staffTermsProblems(settings),
  ...addOnTimeProblems(settings),
];
