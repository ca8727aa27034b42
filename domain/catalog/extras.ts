// The settings of a service that are not about time.
import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import * as field from "../core/routes/fields.ts";
import { translationsOf } from "./translations.ts";
import { LIMIT_PERIODS, QUESTION_TYPES } from "./vocabulary.ts";

const keyed = <Item extends z.ZodType<{ key: string }>>(item: Item, limit: number) =>
  z
    .array(item)
    .max(limit)
    .refine((all) => new Set(all.map(({ key }) => key)).size === all.length, field.because("repeated"));

export const question = z
  .object({
    /** Ties answers to the question, whatever becomes of its wording. */
    key: field.slug,
    label: field.line(LIMITS.label),
    type: z.enum(QUESTION_TYPES),
    required: z.boolean().default(false),
    options: field.distinct(field.line(LIMITS.name), LIMITS.options).default([]),
    /** `optionLabels` go with `options`, in order. An empty one leaves its option as written. */
    translations: translationsOf({
      label: field.line(LIMITS.label),
      optionLabels: z.array(field.line(LIMITS.name)).max(LIMITS.options),
    }),
  })
  .refine(
    ({ type, options }) => type !== "choice" || options.length > 0,
    field.because("too_few", { limit: 1 }, ["options"]),
  );
export type Question = z.output<typeof question>;

export const amount = field.whole(0, LIMITS.amountMinor);

export const rate = z.object({
  amountMinor: amount,
  currency: z
    .string()
    .toUpperCase()
    .regex(/^[A-Z]{3}$/, field.because("bad_currency")),
  per: z.enum(["booking", "attendee"]).default("booking"),
});

export const addOn = z.object({
  key: field.slug,
  name: field.line(LIMITS.name),
  /** For each, in the currency of the service's price. */
  amountMinor: amount,
  maxQuantity: field.whole(1, LIMITS.quantity).default(1),
  /** For each, on top of the booking's length. */
  extraMinutes: field.whole(0, LIMITS.durationMinutes).optional(),
  translations: translationsOf({ name: field.line(LIMITS.name) }),
});

export const feeTier = z.object({
  withinHours: z
    .number()
    .positive()
    .max(LIMITS.noticeMinutes / 60),
  percent: field.whole(0, 100),
});

export const customerLimit = z.object({
  bookings: field.whole(1, LIMITS.quantity),
  per: z.enum(LIMIT_PERIODS),
});
export type CustomerLimit = z.output<typeof customerLimit>;

export const extraSettings = {
  questions: keyed(question, LIMITS.questions).default([]),
  price: rate.nullable().default(null),
  addOns: keyed(addOn, LIMITS.addOns).default([]),
  cancellationFees: z.array(feeTier).max(LIMITS.feeTiers).default([]),
  /** How many live bookings and places in line one customer may have. It binds guests, not staff. */
  customerLimit: customerLimit.nullable().default(null),
  offersSeries: z.boolean().default(true),
  /** A guest who has not checked in this long after the start is a no-show. Null: check-in is not required. */
  checkInGraceMinutes: field.whole(0, LIMITS.durationMinutes).nullable().default(null),
};
