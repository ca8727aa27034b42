// Payment is settled offline. Staff only write down what changed hands.

import type { Actor } from "../../core/events.ts";
import { refuse } from "../../core/refusal.ts";
import type { Booking } from "../state/booking.ts";
import { accept, type Decision } from "../state/decision.ts";
import type { PaymentMethod } from "../state/vocabulary.ts";

export interface RecordMoney {
  type: "pay" | "refund";
  actor: Actor;
  amountMinor: number;
  method: PaymentMethod;
  note?: string | undefined;
}

export function recordMoney(booking: Booking, { type, actor, amountMinor, method, note }: RecordMoney): Decision {
  if (!booking.price || booking.stage !== "booked") return refuse("invalid_transition", "no_price");
  if (type === "refund" && amountMinor > (booking.paidMinor ?? 0)) {
    return refuse("invalid_input", "refund_too_high", { field: "amountMinor" });
  }
  const data = { amountMinor, currency: booking.price.currency, method };
  return accept({ type: type === "pay" ? "paid" : "refunded", actor, data, personal: note ? { text: note } : null });
}
