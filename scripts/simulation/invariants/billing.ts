// Which invoices a subscription owes.
import { DAY_MS } from "../business.ts";
import type { Model } from "../model.ts";
import { covers, firstDayMs } from "./cover.ts";

/** The weeks that begin within June. */
const BILLING_PERIODS = 5;

const invoicesOf = ({ subscription }: Model): { number: number; period: number }[] =>
  subscription.filter(({ type }) => type === "invoiced").map(({ data_json }) => JSON.parse(data_json));

export function* invoicedOnce(model: Model): Iterable<string> {
  const invoices = invoicesOf(model);
  for (const [index, { number, period }] of invoices.entries()) {
    if (number !== index + 1 || period <= (invoices[index - 1]?.period ?? -1))
      yield `invoice ${number}, for period ${period}, is out of turn`;
  }
}

/** The first period is billed with the claim, and each later one if it begins covered. None is billed beyond the term. */
export function* unbilled(model: Model): Iterable<string> {
  const { subscription } = model;
  const [claim] = subscription;
  if (!claim) return;
  const periods = invoicesOf(model).map(({ period }) => period);
  for (let period = 0; period < BILLING_PERIODS; period++) {
    const isOwed = period === 0 || covers(model, subscription, firstDayMs(model, claim) + period * 7 * DAY_MS);
    if (isOwed && !periods.includes(period)) yield `period ${period} was not invoiced`;
  }
  if (periods.some((period) => period >= BILLING_PERIODS)) yield "a period beyond the term was invoiced";
}
