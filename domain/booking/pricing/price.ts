// Money is whole minor units. Free of libraries, so that pages can show the sum that the server will reach.
import type { Service } from "../../catalog/service.ts";
import type { Problem } from "../../core/refusal.ts";
import type { ChosenAddOn, Price, PricedAddOn } from "../state/agreed.ts";

/** To the nearest minor unit; exactly half rounds down. */
export const percentOf = (amountMinor: number, percent: number): number =>
  Number((BigInt(amountMinor) * BigInt(percent) + 49n) / 100n);

/** What a plan takes off a booking's rate. */
export interface Rebate {
  percent?: number | undefined;
  amountMinor?: number | undefined;
}

/** The price under a plan, whose discount of null pays the whole rate. Add-ons are not discounted. */
export function withRebate(
  price: Price | null,
  attendees: number,
  plan: { discount: Rebate | null } | undefined,
): Price | null {
  if (!price || !plan) return price;
  const { discount } = plan;
  const baseMinor = price.amountMinor * (price.per === "attendee" ? attendees : 1);
  const discountMinor = Math.min(baseMinor, discount?.amountMinor ?? percentOf(baseMinor, discount?.percent ?? 100));
  return { ...price, discountMinor, totalMinor: price.totalMinor - discountMinor };
}

type Offering = Pick<Service, "price" | "addOns" | "cancellationFees">;

/** Today's add-ons cannot join a booking that was agreed without a price, or in another currency. */
const addOnsOnOffer = (service: Offering, agreed: Price | null | undefined): Offering["addOns"] =>
  service.price && (agreed === undefined || agreed?.currency === service.price.currency) ? service.addOns : [];

/** `agreed` is undefined for a new booking. What a booking has already, it may keep. */
export function addOnProblems(service: Offering, chosen: readonly ChosenAddOn[], agreed?: Price | null): Problem[] {
  return chosen.flatMap(({ key, quantity }, index): Problem[] => {
    if (chosen.findIndex((each) => each.key === key) < index) return [{ reason: "repeated", field: `addOns/${index}` }];
    const offered = addOnsOnOffer(service, agreed).find((each) => each.key === key)?.maxQuantity ?? 0;
    const limit = Math.max(offered, agreed?.addOns.find((each) => each.key === key)?.quantity ?? 0);
    if (limit === 0) return [{ reason: "unknown_add_on", field: `addOns/${index}/key` }];
    return quantity > limit ? [{ reason: "too_high", values: { limit }, field: `addOns/${index}/quantity` }] : [];
  });
}

/** A booking keeps the rates that it agreed to; only an add-on that is new to it costs what it costs today. */
export function priceOf(
  service: Offering,
  attendees: number,
  chosen: readonly ChosenAddOn[],
  agreed?: Price | null,
): Price | null {
  const rate =
    agreed === undefined ? service.price && { ...service.price, cancellationFees: service.cancellationFees } : agreed;
  if (!rate) return null;
  const addOns = chosen.flatMap(({ key, quantity }): PricedAddOn[] => {
    const item = [...(agreed?.addOns ?? []), ...addOnsOnOffer(service, agreed)].find((each) => each.key === key);
    if (!item || quantity === 0) return [];
    const { name, amountMinor, extraMinutes } = item;
    return [{ key, quantity, name, amountMinor, ...(extraMinutes && { extraMinutes }) }];
  });
  const { currency, amountMinor, per, cancellationFees } = rate;
  const baseMinor = amountMinor * (per === "attendee" ? attendees : 1);
  const totalMinor = addOns.reduce((sum, each) => sum + each.amountMinor * each.quantity, baseMinor);
  return { totalMinor, currency, amountMinor, per, addOns, cancellationFees };
}
