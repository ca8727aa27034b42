import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { amount, rate } from "./extras.ts";
import { BILLING_UNITS, QUOTA_PERIODS } from "./vocabulary.ts";

const days = field.whole(0, LIMITS.horizonDays);
const count = field.whole(1, LIMITS.capacity).optional();

const quota = z
  .object({ bookings: count, minutes: count, per: z.enum(QUOTA_PERIODS) })
  .refine(
    ({ bookings, minutes }) => (bookings === undefined) !== (minutes === undefined),
    field.because("bookings_or_minutes"),
  );

const discount = z
  .object({ percent: field.whole(0, 100).optional(), amountMinor: amount.optional() })
  .refine(
    ({ percent, amountMinor }) => (percent === undefined) !== (amountMinor === undefined),
    field.because("percent_or_amount"),
  );

export const planSettings = z.object({
  name: field.line(LIMITS.name),
  description: field.paragraphs(LIMITS.description).default(""),
  timezone: field.zone,
  /** Whether guests can claim it. */
  active: z.boolean().default(true),
  services: field.distinct(field.slug, LIMITS.servicesPerPlan),
  /** Null: any number of bookings. */
  quota: quota.nullable().default(null),
  /** Off a covered booking's rate. Null: the plan pays the whole rate. Add-ons always cost their price. */
  discount: discount.nullable().default(null),
  /** A guest who cancels later than this before the start does not get the credit back. */
  creditReturnHours: field.whole(0, LIMITS.noticeMinutes / 60).default(0),
  requiresApproval: z.boolean().default(false),
  /** For each billing period. */
  price: rate.omit({ per: true }).nullable().default(null),
  signUpFeeMinor: amount.default(0),
  billingPeriod: z
    .object({ unit: z.enum(BILLING_UNITS).default("month"), count: field.whole(1, 120).default(1) })
    .prefault({}),
  trialDays: days.default(0),
  /** The term, in months. Null: it runs until cancelled. */
  termMonths: field.whole(1, 1200).nullable().default(null),
  /** Whether a term is followed by another. */
  autoRenew: z.boolean().default(true),
  noticeDays: days.default(0),
});

export type PlanSettings = z.output<typeof planSettings>;

export interface Plan extends PlanSettings {
  /** What a fixed discount was in when the plan was saved. */
  discountCurrency?: string | undefined;
  /** Its earliest, for subscriptions that were claimed before it had one. */
  firstDiscountCurrency?: string | undefined;
  slug: string;
  version: number;
}
