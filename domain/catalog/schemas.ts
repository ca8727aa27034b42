import { z } from "zod";
import { LIMITS } from "../core/limits.ts";
import { isoInstant } from "../core/routes/answers.ts";
import * as field from "../core/routes/fields.ts";
import { addOn, customerLimit, feeTier, question, rate } from "./extras.ts";
import { guestFormSettings } from "./guest-form.ts";
import { serviceSettings } from "./service.ts";
import { staffTerms } from "./timing.ts";
import { MODES } from "./vocabulary.ts";

/** In a translation, `optionLabels` are shown for the `options`, which an answer still sends. */
const questionView = z
  .object(question.shape)
  .omit({ translations: true })
  .extend({ optionLabels: z.array(z.string()).optional() });

export const serviceView = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  category: z.string().optional(),
  timezone: z.string(),
  /** A booking takes `default`, or `min` plus any number of steps up to `max`. */
  duration: z.object({ default: z.int(), min: z.int(), max: z.int(), step: z.int() }),
  attendees: z.object({ min: z.int(), max: z.int() }),
  capacityUnit: z.enum(["bookings", "seats"]),
  modes: z.array(z.enum(MODES)),
  requiresConfirmation: z.boolean(),
  reconfirmOnMove: z.boolean(),
  waitlist: z.boolean(),
  /** Where mail is set up, a guest who is not signed in confirms by a mailed link. */
  verifiesEmail: z.boolean(),
  questions: z.array(questionView),
  ...guestFormSettings,
  /** For bookings by phone. */
  calledBy: z.enum(["business", "guest"]).optional(),
  price: rate.nullable(),
  addOns: z.array(addOn.omit({ translations: true })),
  cancellationFees: z.array(feeTier),
  customerLimit: customerLimit.nullable(),
  offersSeries: z.boolean(),
  checkInGraceMinutes: z.int().nullable(),
  horizonDays: z.int().nullable(),
  changeCutoffMinutes: z.int(),
  /** With a price and a length where the person has their own. */
  staff: z.array(staffTerms.omit({ staff: true }).extend({ slug: z.string(), name: z.string() })),
});

export type ServiceView = z.output<typeof serviceView>;

export const blackoutView = z.object({
  id: z.int(),
  service: z.string().nullable(),
  resource: z.string().nullable(),
  startsAt: isoInstant,
  endsAt: isoInstant,
  reason: z.string().nullable(),
  /** A session that was called off: only what starts at `startsAt` is closed. */
  isSession: z.boolean(),
});

export type BlackoutView = z.output<typeof blackoutView>;

/** A service as it was saved, defaults filled in; it can be sent back as it is. */
export const savedService = serviceSettings.extend({
  slug: z.string(),
  version: z.int(),
  /** This and `archived` have routes of their own, and are ignored when sent back. */
  position: z.int().nullable(),
  archived: z.boolean(),
  duration: serviceView.shape.duration,
  attendees: serviceView.shape.attendees,
});

export type SavedService = z.output<typeof savedService>;

export const newBlackout = z
  .object({
    service: field.slug.optional(),
    resource: field.slug.optional(),
    startsAt: field.instant,
    endsAt: field.instant,
    reason: field.line(LIMITS.reason).optional(),
  })
  .refine(({ startsAt, endsAt }) => !(endsAt <= startsAt), field.because("ends_first", {}, ["endsAt"]));
