// What answers are made of.

import { z } from "zod";
import { MODES } from "../../catalog/vocabulary.ts";
import { ACTOR_TYPES } from "../../core/events.ts";
import { LOCALES } from "../../core/locale.ts";
import { isoInstant } from "../../core/routes/answers.ts";
import {
  DELIVERY_STATUSES,
  DETAILS,
  EVENT_TYPES,
  NOTICE_TYPES,
  PARTICIPANT_STATUSES,
  PAYMENT_METHODS,
  SOURCES,
  STAGES,
  STATUSES,
  UTM_FIELDS,
} from "../state/vocabulary.ts";
import { accountView, answerView, participantView, priceView } from "./extras.ts";

const planNamed = z.object({ reference: z.string(), planName: z.string() });

/** Where the guest goes, or how they are reached. In the booking's language. */
export const whereView = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("address"),
    address: z.string(),
    mapUrl: z.string(),
    arrivalNotes: z.string().nullable(),
  }),
  /** Without `hasLink` the business has set none, and tells the guest by itself. */
  z.object({ kind: z.literal("online"), hasLink: z.boolean() }),
  /** `phone` is the number that is called. */
  z.object({ kind: z.literal("phone"), calledBy: z.enum(["business", "guest"]), phone: z.string().nullable() }),
]);
export type WhereView = z.output<typeof whereView>;

export const bookingView = z.object({
  reference: z.string(),
  service: z.string(),
  serviceName: z.string(),
  serviceTimezone: z.string(),
  status: z.enum(STATUSES),
  stage: z.enum(STAGES),
  /** When a hold, an offer or the time to verify lapses. */
  expiresAt: isoInstant.nullable(),
  startsAt: isoInstant,
  endsAt: isoInstant,
  /** From start to end. */
  durationMinutes: z.int(),
  /** How much of that its add-ons take, if any. A request's `durationMinutes` leaves them out. */
  extraMinutes: z.int().optional(),
  /** While its person is free for another guest. */
  pause: z.object({ startsAt: isoInstant, endsAt: isoInstant }).nullable(),
  attendees: z.int(),
  /** The guest's own zone. */
  timezone: z.string(),
  locale: z.enum(LOCALES),
  name: z.string().nullable(),
  nameReading: z.string().nullable(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  note: z.string().nullable(),
  staff: z.string().nullable(),
  staffName: z.string().nullable(),
  resources: z.array(z.string()),
  resourceNames: z.array(z.string()),
  mode: z.enum(MODES).nullable(),
  /** The guest comes to the venue, so its times are told in `serviceTimezone` first. */
  isAtVenue: z.boolean(),
  where: whereView.nullable(),
  /** Only while it is online and confirmed. */
  meetingUrl: z.string().nullable(),
  utm: z.partialRecord(z.enum(UTM_FIELDS), z.string()).nullable(),
  answers: z.array(answerView),
  participants: z.array(participantView),
  price: priceView.nullable(),
  account: accountView.nullable(),
  series: z.object({ id: z.string(), index: z.int(), count: z.int() }).nullable(),
  /** It is one of several services that follow one another. */
  visit: z.object({ id: z.string(), index: z.int(), count: z.int() }).nullable(),
  /** The subscription that pays for it. */
  subscription: planNamed.nullable(),
  /** The subscription that it was booked on, while that does not cover its time. */
  formerSubscription: planNamed.nullable(),
  /** It was cancelled late or missed, and its credit has not gone back. `periodEndsAt` is null for a quota in total. */
  lostCredit: z.object({ periodEndsAt: isoInstant.nullable() }).nullable(),
  /** It expired because its guest stayed away, and not as a hold, an offer or an unanswered request. */
  isNoShow: z.boolean(),
  /** Staff made it; while it is pending, the guest accepts or declines. */
  isInvitation: z.boolean(),
  /** It was imported when it was over, so its time, party and price cannot be changed. */
  isHistory: z.boolean(),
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

/** For staff: the customer whose booking or subscription it is. */
export const customerLink = z.object({ id: z.string(), alerts: z.array(z.string()) }).nullable();
export type CustomerLink = z.output<typeof customerLink>;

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
      source: z.enum(SOURCES),
      expiresAt: isoInstant,
      /** From this event on it is held until its guest follows the mailed link, at most until then. */
      verifyBy: isoInstant,
      /** A payment, a refund, an adjustment, a fee or a new total. */
      amountMinor: z.int(),
      tipMinor: z.int(),
      /** It expired because of what the business did, and is no no-show. */
      isExcused: z.boolean(),
      currency: z.string(),
      method: z.enum(PAYMENT_METHODS),
      invoice: z.int(),
      participantId: z.string(),
      participantStatus: z.enum(PARTICIPANT_STATUSES),
      /** Only the data of whoever had the booking before this event was erased. */
      before: z.int(),
      /** Where a move changed the service. */
      service: z.string(),
      previousService: z.string(),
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
      /** It takes back the action of staff's that ended at this sequence. */
      undoes: z.int(),
      /** Staff chose not to tell the guest. */
      isSilent: z.boolean(),
      /** The whole session was called off. */
      isCalledOff: z.boolean(),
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

export const bookingAnswer = z.object({ booking: bookingView });

export const bookedAnswer = z.object({ booking: bookingView, manageToken: z.string(), manageUrl: z.string() });
