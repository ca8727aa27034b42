// Billing is offline: an invoice is an event, so whether it was issued is known from the log alone.
import { SYSTEM } from "../core/events.ts";
import { contains, FOREVER_MS } from "../core/time/days.ts";
import type { Invoice, SubscriptionDraft } from "./events.ts";
import type { Subscription } from "./evolve.ts";
import { endsAtMsOf, periodStartMs } from "./periods.ts";

/** The invoice after the last one issued, due when its period starts. A period wholly inside a suspension is not billed. */
export function nextInvoiceOf(subscription: Subscription): Invoice | null {
  const { plan, invoices, suspensions } = subscription;
  const number = invoices.length + 1;
  const signUpFeeMinor = number === 1 ? plan.signUpFeeMinor : 0;
  if (!plan.price || plan.price.amountMinor + signUpFeeMinor === 0) return null;
  const endsAtMs = endsAtMsOf(subscription) ?? FOREVER_MS;
  for (let period = (invoices.at(-1)?.period ?? -1) + 1; ; period++) {
    const nextMs = periodStartMs(subscription, period + 1);
    const span = { fromMs: periodStartMs(subscription, period), toMs: Math.min(nextMs, endsAtMs) };
    if (span.fromMs >= endsAtMs) return null;
    const pause = suspensions.find((suspension) => contains(suspension, span));
    if (pause) {
      // No period is twice as long as another, so this stride stays inside the pause and crosses decades in a few steps.
      period += Math.floor((pause.toMs - span.toMs) / (2 * (nextMs - span.fromMs)));
      continue;
    }
    const toMs = span.toMs === FOREVER_MS ? null : span.toMs;
    return {
      number,
      period,
      fromMs: span.fromMs,
      toMs,
      priceMinor: plan.price.amountMinor,
      signUpFeeMinor,
      currency: plan.price.currency,
    };
  }
}

/** At most one, so that each is decided on the state that the one before left. */
export function dueInvoice(subscription: Subscription, nowMs: number): SubscriptionDraft[] {
  const invoice = nextInvoiceOf(subscription);
  return invoice && invoice.fromMs <= nowMs ? [{ type: "invoiced", actor: SYSTEM, data: invoice }] : [];
}
