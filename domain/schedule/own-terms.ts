// A person's own price and length, and the minutes that add-ons take. Free of libraries, so that pages can show what
// the server will reach.
import type { ServiceView } from "../catalog/schemas.ts";
import type { ServiceSettings } from "../catalog/service.ts";
import type { StaffTerms } from "../catalog/timing.ts";

/** A service as it is stored, or as a page has it. */
type Offering = Pick<ServiceView, "price" | "duration" | "addOns"> &
  (Pick<ServiceView, "staff"> | Pick<ServiceSettings, "staff" | "staffTerms">);

/** Null, undefined or empty: anyone. */
type Person = string | null | undefined;

type Chosen = readonly { key: string; quantity: number }[];

const peopleOf = ({ staff }: Offering): string[] => staff.map((each) => (typeof each === "string" ? each : each.slug));

function ownTermsOf(service: Offering, person: Person): Omit<StaffTerms, "staff"> | undefined {
  if ("staffTerms" in service) return service.staffTerms?.find(({ staff }) => staff === person);
  for (const each of service.staff) if (typeof each !== "string" && each.slug === person) return each;
  return undefined;
}

const differsBy = (service: Offering, key: "amountMinor" | "durationMinutes"): boolean =>
  peopleOf(service).some((person) => ownTermsOf(service, person)?.[key] !== undefined);

export const hasOwnPrices = (service: Offering): boolean => service.price !== null && differsBy(service, "amountMinor");

export const hasOwnLengths = (service: Offering): boolean => differsBy(service, "durationMinutes");

/** The rate with this person; null where the service has no price. For anyone, it is the service's. */
export const rateWith = (service: Offering, person: Person): number | null =>
  service.price && (ownTermsOf(service, person)?.amountMinor ?? service.price.amountMinor);

/** The service at another rate, such as a person's or a slot's, for `priceOf`. */
export const atRate = <Priced extends Pick<Offering, "price">>(
  service: Priced,
  amountMinor: number | null | undefined,
): Priced =>
  service.price && typeof amountMinor === "number" && amountMinor !== service.price.amountMinor
    ? { ...service, price: { ...service.price, amountMinor } }
    : service;

export const extraMinutesOf = ({ addOns }: Pick<Offering, "addOns">, chosen: Chosen): number =>
  chosen.reduce(
    (sum, { key, quantity }) => sum + quantity * (addOns.find((each) => each.key === key)?.extraMinutes ?? 0),
    0,
  );

/** How long a new booking lasts. Only a service of one length has people with their own, so a chosen one comes second. */
export const lengthWith = (service: Offering, person: Person, addOns: Chosen = [], chosenMinutes?: number): number =>
  (ownTermsOf(service, person)?.durationMinutes ?? chosenMinutes ?? service.duration.default) +
  extraMinutesOf(service, addOns);

function rangeOver(service: Offering, measure: (person: Person) => number): { min: number; max: number } {
  const values = service.staff.length > 0 ? peopleOf(service).map(measure) : [measure(null)];
  return { min: Math.min(...values), max: Math.max(...values) };
}

/** The lowest and highest rate among a service's people, for "from …". */
export const rateRangeOf = (service: Offering): { min: number; max: number } | null =>
  service.price && rangeOver(service, (person) => rateWith(service, person) ?? 0);

/** The shortest and longest usual length among a service's people. */
export const lengthRangeOf = (service: Offering): { min: number; max: number } =>
  rangeOver(service, (person) => lengthWith(service, person));

/** The `addOns` of a query: `key:2,key`. Undefined for none. */
export const addOnsParameterOf = (chosen: Chosen): string | undefined =>
  chosen
    .filter(({ quantity }) => quantity > 0)
    .map(({ key, quantity }) => (quantity === 1 ? key : `${key}:${quantity}`))
    .join() || undefined;
