// The parts of requests and answers that are about money, questions and participants.

import { z } from "zod";
import { feeTier } from "../../catalog/extras.ts";
import { QUESTION_TYPES } from "../../catalog/vocabulary.ts";
import { LIMITS } from "../../core/limits.ts";
import { isoInstant } from "../../core/routes/answers.ts";
import * as field from "../../core/routes/fields.ts";
import { chosenAddOns } from "../../schedule/routes.ts";
import { LINE_KINDS, PARTICIPANT_STATUSES } from "../state/vocabulary.ts";

export const total = field.whole(0, Number.MAX_SAFE_INTEGER);

export const extras = {
  /** By question key. */
  answers: z.record(field.slug, z.union([field.paragraphs(LIMITS.note), z.number(), z.boolean()])).optional(),
  addOns: chosenAddOns.optional(),
  /** The total that the guest was shown. If it is another now, the answer is 409 `price_changed`. */
  expectedTotalMinor: total.optional(),
};

export const priceView = z.object({
  totalMinor: z.int(),
  currency: z.string(),
  amountMinor: z.int(),
  per: z.enum(["booking", "attendee"]),
  /** What a plan takes off the rate. */
  discountMinor: z.int().optional(),
  addOns: z.array(
    z.object({
      key: z.string(),
      name: z.string(),
      amountMinor: z.int(),
      quantity: z.int(),
      extraMinutes: z.int().optional(),
    }),
  ),
  cancellationFees: z.array(feeTier),
});

/** The booking's statement. */
export const accountView = z.object({
  /** The sum of the charges: the price or, once called off, the fee, with staff's adjustments. */
  owedMinor: z.int(),
  /** Payments less refunds. */
  paidMinor: z.int(),
  /** What is left to pay or, if negative, to refund. */
  balanceMinor: z.int(),
  tipsMinor: z.int(),
  /** The fee that was due before the guest changed the booking. */
  feeFloorMinor: z.int(),
  /** What staff's adjustments come to, apart from waivers of that fee. */
  adjustedMinor: z.int(),
  /** Discounts and refunds are negative. */
  lines: z.array(
    z.object({ kind: z.enum(LINE_KINDS), amountMinor: z.int(), name: z.string().nullable(), quantity: z.int() }),
  ),
});
export type AccountView = z.output<typeof accountView>;

/** What cancelling costs the guest, from now to the start. */
export const termsView = z.object({
  feeMinor: z.int(),
  losesCredit: z.boolean(),
  /** What it would cost now if the booking were confirmed. `steps` and `creditUntil` assume that too. */
  confirmedFeeMinor: z.int(),
  steps: z.array(z.object({ from: isoInstant, percent: z.int(), feeMinor: z.int() })),
  /** When a plan's credit stops going back; null where it always does, or there is none. */
  creditUntil: isoInstant.nullable(),
  /** How long before a start that is, for whoever chooses a new time. */
  creditReturnHours: z.int().nullable(),
  /** From when, and how long before a start, the guest cannot cancel a confirmed booking themselves. */
  cutoff: z.object({ from: isoInstant, minutes: z.int(), hasPassed: z.boolean() }).nullable(),
});
export type TermsView = z.output<typeof termsView>;

export const cancellationPreview = z.object({
  allowed: z.boolean(),
  feeMinor: z.int(),
  /** What was paid, less the fee. */
  refundMinor: z.int(),
  /** What of the fee is not paid yet. */
  dueMinor: z.int(),
  currency: z.string().nullable(),
  /** Whether a plan's credit would not come back, for any of the dates. */
  losesCredit: z.boolean(),
  /** Until when the fee holds: the next tier, or the change cutoff. */
  deadline: isoInstant,
  /** How many dates would be cancelled. */
  dates: z.int(),
});
export type CancellationPreview = z.output<typeof cancellationPreview>;

export const answerView = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(QUESTION_TYPES),
  value: z.union([z.string(), z.number(), z.boolean()]),
  /** In a translation, this is shown for a choice's `value`. */
  valueLabel: z.string().optional(),
});

export const participantView = z.object({
  id: z.string(),
  name: z.string().nullable(),
  email: z.string().nullable(),
  status: z.enum(PARTICIPANT_STATUSES),
  mayEdit: z.boolean(),
  isOnline: z.boolean(),
});
export type ParticipantView = z.output<typeof participantView>;
