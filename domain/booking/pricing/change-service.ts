// The terms of a booking that staff move to another service.

import type { Service } from "../../catalog/service.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import { addOnsUnder } from "../intake/intake.ts";
import type { Price } from "../state/agreed.ts";
import type { Booking } from "../state/booking.ts";
import type { Terms } from "../state/events.ts";
import { priceOf, withRebate } from "./price.ts";
import { termsOf } from "./terms.ts";

/** Whether any sum but its price is recorded in its currency. */
const hasMoney = ({ paidMinor, refundedMinor, tipsMinor, adjustmentsMinor, feeFloorMinor }: Booking): boolean =>
  Boolean(paidMinor || refundedMinor || tipsMinor || adjustmentsMinor?.length || feeFloorMinor);

function priceUnder(service: Service, booking: Booking): Price | null {
  const price = priceOf(service, booking.place.attendees, addOnsUnder(service, booking));
  if (price || !booking.price || !hasMoney(booking)) return price;
  // What was paid must stay on the statement, to be given back.
  const { currency } = booking.price;
  return { totalMinor: 0, amountMinor: 0, currency, per: "booking", addOns: [], cancellationFees: [] };
}

/** `isOnPlan`: its plan covers the new service too. If not, the credit goes back and the price is the ordinary one. */
export function termsUnder(service: Service, booking: Booking, isOnPlan: boolean): Terms | Refusal {
  const credit = isOnPlan ? booking.credit : undefined;
  const plan = booking.isCreditWithdrawn ? undefined : credit;
  const price = withRebate(priceUnder(service, booking), booking.place.attendees, plan);
  if (price?.currency !== booking.price?.currency && hasMoney(booking))
    return refuse("invalid_input", "service_in_other_currency", { field: "service" });
  return termsOf(service, price, credit);
}
