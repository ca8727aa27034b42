import type { ChosenAddOn, Price } from "../../../domain/booking/state/agreed.ts";
import type { ServiceView } from "../../../domain/catalog/schemas.ts";

export type Offering = Pick<ServiceView, "price" | "addOns">;

/** What can be chosen. `agreed` is a booking's price: what it has already stays on offer, at the rate agreed. */
export function offeredAddOns(service: Offering, agreed?: Price | null): Offering["addOns"] {
  const isPriced = service.price && (agreed === undefined || agreed?.currency === service.price.currency);
  const offered = new Map(isPriced ? service.addOns.map((each) => [each.key, each]) : []);
  for (const { quantity, ...kept } of agreed?.addOns ?? []) {
    const today = offered.get(kept.key);
    offered.set(kept.key, { ...today, ...kept, maxQuantity: Math.max(quantity, today?.maxQuantity ?? 0) });
  }
  return [...offered.values()];
}

export const quantityIn = (chosen: readonly ChosenAddOn[], key: string): number =>
  chosen.find((each) => each.key === key)?.quantity ?? 0;

/** As much of a choice as is on offer, in the order of the offer. */
export const withinOffer = (offered: Offering["addOns"], chosen: readonly ChosenAddOn[]): ChosenAddOn[] =>
  offered
    .map(({ key, maxQuantity }) => ({ key, quantity: Math.min(maxQuantity, quantityIn(chosen, key)) }))
    .filter(({ quantity }) => quantity > 0);
