// The parts of requests and answers that are about money, questions and participants.
import { z } from "zod";
import { feeTier } from "../../catalog/extras.ts";
import { QUESTION_TYPES } from "../../catalog/vocabulary.ts";
import { LIMITS } from "../../core/limits.ts";
import * as field from "../../core/routes/fields.ts";
import { PARTICIPANT_STATUSES } from "../state/vocabulary.ts";

export const total = field.whole(0, Number.MAX_SAFE_INTEGER);

export const extras = {
  /** By question key. */
  answers: z.record(field.slug, z.union([field.paragraphs(LIMITS.note), z.number(), z.boolean()])).optional(),
  addOns: z
    .array(z.object({ key: field.slug, quantity: field.whole(0, LIMITS.quantity).default(1) }))
    .max(LIMITS.addOns)
    .optional(),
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
  addOns: z.array(z.object({ key: z.string(), name: z.string(), amountMinor: z.int(), quantity: z.int() })),
  cancellationFees: z.array(feeTier),
});

/** `owedMinor` is the price, or once cancelled the fee. Less `paidMinor`, it is what is left to pay or to refund. */
export const accountView = z.object({ owedMinor: z.int(), paidMinor: z.int(), feeFloorMinor: z.int() });

export const answerView = z.object({
  key: z.string(),
  label: z.string(),
  type: z.enum(QUESTION_TYPES),
  value: z.union([z.string(), z.number(), z.boolean()]),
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
