// A plan's figures as people read them.
import type { InvoiceView, PlanView, UsageView } from "../../../domain/plans/routes.ts";
import { formatDuration, formatInstant } from "../../language/format.ts";
import { formatMoney } from "../../language/money.ts";
import { planTerms } from "./strings.ts";

export const formatPlanDate = (instant: string | number, zone: string): string =>
  formatInstant(instant, zone, { dateStyle: "medium" });

/** `to` is the first instant after the period, so the last day shown is that of the instant before. */
const formatPeriod = (from: string, to: string, zone: string): string =>
  planTerms.period(formatPlanDate(from, zone), formatPlanDate(Date.parse(to) - 1, zone));

export const formatInvoicePeriod = ({ from, to }: InvoiceView, zone: string): string =>
  to ? formatPeriod(from, to, zone) : planTerms.invoice.from(formatPlanDate(from, zone));

export const formatUsagePeriod = ({ from, to }: UsageView, zone: string): string =>
  from && to ? formatPeriod(from, to, zone) : planTerms.usage.total;

/** Bookings or minutes, whichever the plan counts. */
export const formatCredits = ({ quota }: Pick<PlanView, "quota">, amount: number): string =>
  quota?.minutes === undefined ? planTerms.bookings(amount) : formatDuration(amount);

export function formatQuota({ quota }: Pick<PlanView, "quota">): string {
  if (!quota) return planTerms.unlimited;
  return planTerms.quota[quota.per](formatCredits({ quota }, quota.bookings ?? quota.minutes ?? 0));
}

export function formatPlanPrice({ price, billingPeriod }: Pick<PlanView, "price" | "billingPeriod">): string {
  if (!price?.amountMinor) return planTerms.free;
  const amount = formatMoney(price.amountMinor, price.currency);
  const { unit, count } = billingPeriod;
  return unit === "once" ? planTerms.once(amount) : planTerms.every(amount, count, unit);
}

/** A fixed discount is in the booking's currency, for which the plan's own stands in. */
export function formatDiscount({ discount, price }: PlanView, currency = price?.currency): string {
  if (!discount || discount.percent === 100) return planTerms.paidInFull;
  if (discount.amountMinor === undefined) return planTerms.percentOff(discount.percent ?? 0);
  return currency ? planTerms.amountOff(formatMoney(discount.amountMinor, currency)) : planTerms.fixedDiscount;
}
