// A choice's length and price in words, before a time has settled who it is with.
import type { ChosenAddOn } from "../../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../../domain/catalog/schemas.ts";
import { lengthWith, rateWith } from "../../../../domain/schedule/own-terms.ts";
import { formatDuration } from "../../../language/clock.ts";
import { formatMoney } from "../../../language/money.ts";
import { booking } from "./strings.ts";

/** One service of a visit, or the only one. */
export interface Part {
  service: ServiceView;
  staff?: string;
  /** Those that take time. */
  addOns?: ChosenAddOn[];
  durationMinutes?: number;
}

/** The least and the most that the parts come to, over the people who may take each. */
function rangeOf(parts: Part[], measure: (part: Part, person?: string) => number): [number, number] {
  let [least, most] = [0, 0];
  for (const part of parts) {
    const people = part.staff ? [] : part.service.staff;
    const values = people.length > 0 ? people.map(({ slug }) => measure(part, slug)) : [measure(part, part.staff)];
    least += Math.min(...values);
    most += Math.max(...values);
  }
  return [least, most];
}

export const wordLengths = (shortest: number, longest: number): string =>
  shortest < longest ? booking.range(formatDuration(shortest), formatDuration(longest)) : formatDuration(longest);

export const lengthOf = (parts: Part[]): string =>
  wordLengths(...rangeOf(parts, (part, person) => lengthWith(part.service, person, part.addOns, part.durationMinutes)));

export function costOf(parts: Part[], attendees: number): string | undefined {
  const currency = parts.find(({ service }) => service.price)?.service.price?.currency;
  if (!currency) return undefined;
  const [least, most] = rangeOf(parts, ({ service, addOns = [] }, person) =>
    addOns.reduce(
      (sum, { key, quantity }) => sum + quantity * (service.addOns.find((each) => each.key === key)?.amountMinor ?? 0),
      (rateWith(service, person) ?? 0) * (service.price?.per === "attendee" ? attendees : 1),
    ),
  );
  const amount = formatMoney(least, currency);
  return least < most ? booking.from(amount) : amount;
}

/** A service's length and price as a list gives them, before anything is chosen. */
export function factsOf(service: ServiceView): [length: string, cost: string | undefined] {
  const { duration, price, attendees } = service;
  const cost = costOf([{ service }], 1);
  return [
    duration.min < duration.max ? wordLengths(duration.min, duration.max) : lengthOf([{ service }]),
    cost && price?.per === "attendee" && attendees.max > 1 ? booking.perPerson(cost) : cost,
  ];
}
