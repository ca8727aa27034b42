// What answers are made of.

import { z } from "zod";
import { addOn, feeTier, question, rate } from "../../catalog/extras.ts";
import { LOCALES } from "../../core/locale.ts";
import { ROLES } from "../../core/routes/endpoint.ts";
import {
  ACTOR_TYPES,
  DELIVERY_STATUSES,
  DETAILS,
  EVENT_TYPES,
  MODES,
  NOTICE_TYPES,
  PARTICIPANT_STATUSES,
  PAYMENT_METHODS,
  STAGES,
  STATUSES,
  UTM_FIELDS,
} from "../state/vocabulary.ts";
import { accountView, answerView, participantView, priceView } from "./extras.ts";

export const isoInstant = z.iso.datetime();

export const bookingView = z.object({
  reference: z.string(),
  service: z.string(),
  serviceName: z.string(),
  serviceTimezone: z.string(),
  status: z.enum(STATUSES),
  stage: z.enum(STAGES),
  /** When a hold or an offer lapses. */
  expiresAt: isoInstant.nullable(),
  startsAt: isoInstant,
  endsAt: isoInstant,
  durationMinutes: z.int(),
  attendees: z.int(),
  /** The guest's own zone. */
  timezone: z.string(),
  locale: z.enum(LOCALES),
  name: z.string().nullable(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  note: z.string().nullable(),
  staff: z.string().nullable(),
  staffName: z.string().nullable(),
  resources: z.array(z.string()),
  resourceNames: z.array(z.string()),
  mode: z.enum(MODES).nullable(),
  utm: z.partialRecord(z.enum(UTM_FIELDS), z.string()).nullable(),
  answers: z.array(answerView),
  participants: z.array(participantView),
  price: priceView.nullable(),
  account: accountView.nullable(),
  series: z.object({ id: z.string(), index: z.int(), count: z.int() }).nullable(),
  /** The subscription that pays for it. */
  subscription: z.object({ reference: z.string(), planName: z.string() }).nullable(),
  /** Staff made it; while it is pending, the guest accepts or declines. */
  isInvitation: z.boolean(),
  checkedInAt: isoInstant.nullable(),
  /** Where check-in is required and still open: when the guest becomes a no-show. */
  checkInBy: isoInstant.nullable(),
  /** The sequence of its latest event. */
  revision: z.int(),
  createdAt: isoInstant,
  updatedAt: isoInstant,
  cancelledAt: isoInstant.nullable(),
});
export type BookingView = z.output<typeof bookingView>;

export const eventView = z.object({
  sequence: z.int(),
  type: z.enum(EVENT_TYPES),
  at: isoInstant,
  /** Only staff see a staff member's name. */
  actor: z.object({ type: z.enum(ACTOR_TYPES), name: z.string().nullable() }),
  /** Each type fills the fields that concern it. */
  data: z
    .object({
      startsAt: isoInstant,
      endsAt: isoInstant,
      previousStartsAt: isoInstant,
      previousEndsAt: isoInstant,
      attendees: z.int(),
      staff: z.string().nullable(),
      status: z.enum(STATUSES),
      expiresAt: isoInstant,
      /** A payment, a refund, a fee or a new total. */
      amountMinor: z.int(),
      currency: z.string(),
      method: z.enum(PAYMENT_METHODS),
      invoice: z.int(),
      participantId: z.string(),
      participantStatus: z.enum(PARTICIPANT_STATUSES),
      previousStaff: z.string().nullable(),
      previousAttendees: z.int(),
      fields: z.array(z.enum(DETAILS)),
      text: z.string().nullable(),
      reason: z.string().nullable(),
      capacity: z.int(),
      catalogVersion: z.int(),
      notice: z.enum(NOTICE_TYPES),
      provider: z.string(),
      attempt: z.int(),
    })
    .partial(),
});
export type EventView = z.output<typeof eventView>;

/** One attempt to deliver something. */
export const notificationView = z.object({
  /** The event that records the attempt. */
  sequence: z.int(),
  type: z.enum(NOTICE_TYPES),
  provider: z.string(),
  /** The sequence of the event that it tells of. */
  about: z.int(),
  audience: z.string(),
  recipient: z.string().nullable(),
  status: z.enum(DELIVERY_STATUSES),
  attempt: z.int(),
  at: isoInstant,
  subject: z.string().nullable(),
  /** The message, with a placeholder where the manage link went. */
  text: z.string().nullable(),
  error: z.string().nullable(),
});
export type NotificationView = z.output<typeof notificationView>;

export const serviceView = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  timezone: z.string(),
  /** A booking takes `default`, or `min` plus any number of steps up to `max`. */
  duration: z.object({ default: z.int(), min: z.int(), max: z.int(), step: z.int() }),
  attendees: z.object({ min: z.int(), max: z.int() }),
  capacityUnit: z.enum(["bookings", "seats"]),
  modes: z.array(z.enum(MODES)),
  requiresConfirmation: z.boolean(),
  waitlist: z.boolean(),
  questions: z.array(question),
  price: rate.nullable(),
  addOns: z.array(addOn),
  cancellationFees: z.array(feeTier),
  offersSeries: z.boolean(),
  checkInGraceMinutes: z.int().nullable(),
  horizonDays: z.int().nullable(),
  changeCutoffMinutes: z.int(),
  staff: z.array(z.object({ slug: z.string(), name: z.string() })),
});
export type ServiceView = z.output<typeof serviceView>;

export const slotView = z.object({ startsAt: isoInstant, endsAt: isoInstant, remaining: z.int() });
export type SlotView = z.output<typeof slotView>;

export const memberView = z.object({ id: z.string(), name: z.string(), role: z.enum(ROLES) });
export type MemberView = z.output<typeof memberView>;

export const errorView = z.object({
  status: z.string(),
  code: z.string(),
  title: z.string(),
  /** For people, in the language of the request's `Accept-Language`. */
  detail: z.string(),
  source: z.object({ pointer: z.string(), parameter: z.string() }).partial().optional(),
  /** `reason` tells the causes of one code apart: `taken`, `closed`, `past` and so on. */
  meta: z.object({ reason: z.string() }),
});
export type ErrorView = z.output<typeof errorView>;

export const bookingAnswer = z.object({ booking: bookingView });
