// Payment is settled offline. Staff only write down what changed hands.

import type { Actor } from "../../core/events.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Refusal, refuse } from "../../core/refusal.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision } from "../state/decision.ts";
import type { PaymentMethod } from "../state/vocabulary.ts";
import { lateFeeMinorOf, statementOf } from "./statement.ts";

export interface RecordMoney {
  type: "pay" | "refund";
  actor: Actor;
  amountMinor: number;
  tipMinor?: number | undefined;
  method: PaymentMethod;
  note?: string | undefined;
}

/** A discount, a surcharge or a waiver. */
export interface Adjust {
  type: "adjust";
  actor: Actor;
  amountMinor: number;
  reason: string;
}

const NO_PRICE = refuse("invalid_transition", "no_price");

const tooHigh = (field: string): Refusal => refuse("invalid_input", "sum_too_high", { field });

export function recordMoney(booking: Booking, command: RecordMoney): Decision {
  const { type, actor, amountMinor, tipMinor = 0, method, note } = command;
  if (!booking.price || booking.stage !== "booked") return NO_PRICE;
  const { paidMinor, tipsMinor } = statementOf(booking);
  if (type === "refund") {
    if (amountMinor > paidMinor) return refuse("invalid_input", "refund_too_high", { field: "amountMinor" });
    if (tipMinor > tipsMinor) return refuse("invalid_input", "refund_too_high", { field: "tipMinor" });
  } else {
    if (paidMinor + amountMinor > LIMITS.totalMinor) return tooHigh("amountMinor");
    if (tipsMinor + tipMinor > LIMITS.totalMinor) return tooHigh("tipMinor");
  }
  const data = { amountMinor, currency: booking.price.currency, method, ...(tipMinor > 0 && { tipMinor }) };
  return accept({ type: type === "pay" ? "paid" : "refunded", actor, data, personal: note ? { text: note } : null });
}

export function adjust(booking: Booking, { actor, amountMinor, reason }: Adjust): Decision {
  if (!booking.price || booking.stage !== "booked") return NO_PRICE;
  if ((booking.adjustmentsMinor?.length ?? 0) >= LIMITS.adjustments)
    return refuse("invalid_input", "too_many_adjustments", { values: { limit: LIMITS.adjustments } });
  const owedMinor = statementOf(booking).owedMinor + amountMinor;
  if (owedMinor < 0) return refuse("invalid_input", "discount_too_high", { field: "amountMinor" });
  if (amountMinor > 0 && owedMinor > LIMITS.totalMinor) return tooHigh("amountMinor");
  // What is waived of a late change's fee must not turn into a discount if the price rises again.
  const waivedMinor = Math.min(-amountMinor, lateFeeMinorOf(booking));
  return accept({
    type: "adjusted",
    actor,
    data: { amountMinor, currency: booking.price.currency, ...(waivedMinor > 0 && { waivedMinor }) },
    personal: { reason },
  });
}
