// Events are never updated or deleted, and carry what was decided. Their `personal` part is stored beside
// the log and is null once erased.

import type { Mode } from "../../catalog/vocabulary.ts";
import type { Actor, Stamp } from "../../core/events.ts";
import type { Locale } from "../../core/locale.ts";
import type { Limit } from "../../schedule/occupancy.ts";
import type { Place } from "../../schedule/placement.ts";
import type { Answer, Price } from "./agreed.ts";
import type { Credit } from "./credit.ts";
import type {
  Changed,
  Detail,
  EventType,
  NoticeType,
  ParticipantStatus,
  PastOutcome,
  PaymentMethod,
  SOURCES,
  Status,
  Utm,
} from "./vocabulary.ts";

export interface Contact {
  name: string;
  /** Null for a caller whom staff booked without one. */
  email: string | null;
  phone: string | null;
  note: string | null;
  /** How the name is read. Null where a correction took it away. */
  reading?: string | null;
  answers?: Answer[];
}

export interface Person {
  name: string;
  email: string;
}

export interface ParticipantRights {
  /** Whether they may change their own name and way of attending. */
  mayEdit: boolean;
  isOnline: boolean;
}

export interface Participant extends ParticipantRights {
  id: string;
  status: ParticipantStatus;
  /** Null once erased. */
  person: Person | null;
}

export interface Terms {
  price?: Price;
  /** Where check-in is required: how long after the start the guest is a no-show. */
  graceMinutes?: number;
  credit?: Credit;
}

export interface SeriesMembership {
  /** The reference of its first date. */
  id: string;
  index: number;
  count: number;
  /** Only on the first date: the starts of all. */
  startsAtMs?: number[];
}

export interface VisitMembership {
  /** The reference of its first part. */
  id: string;
  index: number;
  count: number;
}

/** Where one command changed several dates of a series, one event names the others, and theirs are not mailed about. */
export interface Together {
  withStartsAtMs?: number[];
  /** What cancelling cost for each of those, in their order. Absent where none cost anything. */
  withFeesMinor?: number[];
  /** What had been paid for those, and how many of them lost their credit. */
  withPaidMinor?: number;
  withCreditsLost?: number;
  /** They do not all cost the same. */
  hasOtherTotals?: boolean;
  isQuiet?: boolean;
}

interface FeeFloor {
  /** The cancellation fee that was due just before. */
  feeFloorMinor?: number;
  /** Coming costs no less than that either. Without this, only cancelling and staying away do. */
  owesFloor?: boolean;
  /** It was too late, just before, for a plan's credit to go back. */
  isCreditDue?: boolean;
  /** With that, on a quota of minutes: how many were at stake. */
  creditMinutes?: number;
}

/** What it cost that the booking ended. */
interface Forfeit {
  feeMinor?: number;
  isCreditLost?: boolean;
}

/** The guest's other dates that a link leads to, as far as they are still to come. */
export interface LinkedDates extends Pick<Together, "withStartsAtMs" | "hasOtherTotals"> {
  hasOtherDates?: boolean;
}

/** One command may make several events. The last of them lists what all changed, so that one message tells of it. */
export interface Announced extends LinkedDates {
  changes?: Changed[];
}

/** A manage link, by how many came before it. */
export interface Link {
  linkGeneration: number;
  tokenHash: string;
}

interface NewCover extends Together {
  claimId: string;
  price?: Price;
}

interface Money {
  amountMinor: number;
  currency: string;
  method: PaymentMethod;
  /** On top of the amount. */
  tipMinor?: number;
}

interface AboutParticipant {
  participantId: string;
}

export type Source = (typeof SOURCES)[number];

/** A place, and the id under which its keepers granted it. */
export interface Claimed {
  place: Place;
  claimId: string;
}

export interface Preferences {
  preferredStaff: string | null;
  mode: Mode | null;
  timezone: string;
  locale: Locale;
  /** The campaign parameters of the page that the guest came by. They can name a person, so erasure removes them. */
  utm?: Utm | undefined;
}

/** Present where the guest has yet to follow the link that is mailed to them. Until then the booking is held. */
export interface Unverified {
  verifyByMs?: number;
}

/** A waiter's `place` is the one it waits for, and is not claimed. */
export interface Created extends Claimed, Preferences, Terms, Unverified {
  service: string;
  serviceTimezone: string;
  tokenHash: string;
  source: Source;
  /** Where it was made; links in messages lead there unless a base URL is set. */
  origin: string;
  status: "pending" | "held" | "waitlisted";
  needsConfirmation: boolean;
  /** Only for a hold. */
  expiresAtMs?: number;
  /** Staff made it, and it is the guest who confirms. */
  isInvitation?: boolean;
  series?: SeriesMembership;
  visit?: VisitMembership;
  /** In a visit, where a reference names the service of the first part. */
  serviceId?: number;
  /** It was over when it was imported. Its place is never claimed, and nobody is told of it. */
  history?: PastOutcome;
}

/** What a move to another service settles. */
export interface NewService extends Pick<Created, "service" | "serviceTimezone" | "mode"> {
  serviceId: number;
  /** They replace the booking's terms whole. */
  terms: Terms;
  /** The new terms would bind the guest harder at once, so the limits that have begun are lifted. */
  liftsLimits?: boolean;
}

interface Moved extends Claimed, FeeFloor {
  /** With `service` where that changed, and with `staff` where the person did. */
  previous: { startsAtMs: number; endsAtMs: number; service?: string; staff?: string | null };
  /** It is a request again. */
  needsConfirmation?: boolean;
  /** Whom the guest chose with this move. Null where staff overruled their choice, which then binds no later move. */
  preferredStaff?: string | null;
  /** The guest moved to a person with another rate. */
  price?: Price;
  newService?: NewService;
  /** Any other move clears these two. They are set only by a correction that keeps the start. */
  isCheckInWaived?: boolean;
  isConfirmedLate?: boolean;
}

export interface Attempt {
  notice: NoticeType;
  provider: string;
  /** The sequence of the event that the notice tells of. */
  about: number;
  attempt: number;
  /** Whom it was for: the guest, staff, or a webhook endpoint. */
  audience: string;
}

export interface FailedAttempt extends Attempt {
  isParked: boolean;
}

/** What an attempt said, to whom, and what the provider answered. */
export interface AttemptRecord {
  recipient?: string;
  subject?: string;
  text?: string;
  error?: string;
}

type Nothing = Record<never, never>;

/** Any command of staff's may say this. Reminders, outside calendars and webhooks follow a change regardless. */
export interface Telling {
  /** False mails nobody about this change. */
  notify?: boolean | undefined;
  /** Its mail waits this long, and so does the offer of a place that it frees, so that an undo in time tells nobody. */
  mailDelaySeconds?: number | undefined;
}

/** On an event that takes back one action of staff's. */
export interface Undoing {
  /** The first and last sequence of the action's events. */
  from: number;
  to: number;
  /** If the undo came before this, the action's mail is never sent. */
  mailDueAtMs: number;
  /** From when the guest may know of the action, and so is told of the undo. Absent if they never would. */
  heardAtMs?: number;
  /** The fields of the state that the fold sets and clears after the event's own change, so that the booking is exactly as it was. */
  set?: object;
  unset?: string[];
}

/** What the data of any event may say of the command that made it. */
interface Marks {
  telling?: Telling;
  undo?: Undoing;
  /** The message about another part of its visit, or another date of its series, tells of this too. */
  isQuiet?: boolean;
}

/** The events that record attempts to deliver. */
export interface DeliveryShapes {
  notification_sent: { data: Attempt; personal: AttemptRecord | null };
  notification_failed: { data: FailedAttempt; personal: AttemptRecord | null };
  calendar_synced: { data: Attempt; personal: AttemptRecord | null };
  calendar_failed: { data: FailedAttempt; personal: AttemptRecord | null };
  webhook_sent: { data: Attempt; personal: AttemptRecord | null };
  webhook_failed: { data: FailedAttempt; personal: AttemptRecord | null };
}

interface Shapes extends DeliveryShapes {
  created: { data: Created; personal: Contact | null };
  availability_checked: { data: { capacity: number; catalogVersion: number } };
  /** With `isLate`, staff answered after the start, and the guest was not there. With `isVerified`, it follows `verified`. */
  confirmed: { data: Together & { isLate?: boolean; isVerified?: boolean } };
  rejected: { data: Together; personal: { reason: string } | null };
  rescheduled: { data: Moved };
  /** With `isCalledOff`, the whole session does not take place. */
  cancelled: { data: Together & Forfeit & { isCalledOff?: boolean }; personal: { reason: string } | null };
  /** A hold became a request. */
  submitted: {
    data: Claimed & Preferences & Terms & Unverified & { needsConfirmation: boolean };
    personal: Contact | null;
  };
  /** With `price` where its person has another rate than the waiter was shown. */
  offered: { data: Claimed & { expiresAtMs: number; price?: Price } };
  accepted: { data: Unverified & { needsConfirmation: boolean } };
  /** The guest followed the mailed link, or staff vouched for them. */
  verified: { data: Together & { needsConfirmation: boolean } };
  /** With `isExcused`, it was the business that kept the guest away. An undo that spends a credit again has a `claimId`. */
  expired: { data: Forfeit & { isExcused?: boolean; claimId?: string } };
  assigned: { data: Claimed & { previous: Pick<Place, "staff" | "resources"> } };
  /** `limit` is the one under which the party grew. */
  resized: { data: Claimed & Announced & { previous: Pick<Place, "attendees">; limit?: Limit } };
  /** With `isHandover` the booking is another person's now, and what the first one answered is not theirs. */
  details_edited: {
    data: Announced & { fields: Detail[]; mode: Mode | null; isHandover?: boolean; guestNumber?: number };
    personal: Contact | null;
  };
  link_replaced: { data: Announced & Link };
  link_resent: { data: Announced };
  /** For staff only. */
  note_added: { data: Nothing; personal: { text: string } | null };
  answered: { data: Announced; personal: { answers: Answer[] } | null };
  /** With a place where add-ons that take time came or went. */
  repriced: { data: Announced & FeeFloor & Partial<Claimed> & { price: Price } };
  /** Negative for a discount or a waiver, of which `waivedMinor` comes off a late change's fee. The guest reads the reason. */
  adjusted: {
    data: Pick<Money, "amountMinor" | "currency"> & { waivedMinor?: number };
    personal: { reason: string } | null;
  };
  /** Its subscription no longer covers its time, and it has the ordinary price. */
  credit_withdrawn: { data: NewCover & { isGuestsDoing?: boolean; feeFloorMinor?: number } };
  credit_restored: { data: NewCover };
  /** Staff let the guest off a credit that was lost by cancelling late or staying away. The guest reads the reason. */
  credit_returned: { data: Nothing; personal: { reason: string } | null };
  paid: { data: Money; personal: { text: string } | null };
  refunded: { data: Money; personal: { text: string } | null };
  participant_invited: { data: AboutParticipant & ParticipantRights; personal: Person | null };
  participant_changed: { data: AboutParticipant & ParticipantRights; personal: Person | null };
  participant_answered: { data: AboutParticipant & { status: Exclude<ParticipantStatus, "invited"> } };
  /** With `isNowGuest`, the booking has become theirs. */
  participant_removed: { data: AboutParticipant & { isNowGuest?: boolean } };
  checked_in: { data: Nothing };
  check_in_undone: { data: Pick<Claimed, "claimId"> & { isCheckInWaived?: boolean } };
  /** It is live again, with the adjustments that its price had. What its ending cost is dropped. */
  reinstated: {
    data: Claimed &
      Together & {
        status: Status;
        adjustmentsMinor?: number[];
        waiversMinor?: number[];
        isCheckInWaived?: boolean;
        /** Staff had ended it before its start, so the limits that have begun are lifted. */
        liftsLimits?: boolean;
      };
  };
  confirmation_undone: { data: Together & Pick<Claimed, "claimId"> };
  /** The payment of `paidAtMs` was recorded by mistake. No money went back. */
  payment_voided: { data: Money & { paidAtMs: number } };
  /** It only ever is an undo, which restores the adjustments as they were. */
  adjustment_voided: { data: Pick<Money, "amountMinor" | "currency"> };
  /** Staff wrote to the guest. */
  messaged: { data: Nothing; personal: { text: string } | null };
  /** It was undone while it waited, and is never sent. */
  message_withdrawn: { data: Nothing };
  /** With a participant's id, only their data went. With `before`, only that of those who had it before that event. */
  erased: { data: Partial<AboutParticipant> & { before?: number } };
}

/** An event that is decided but not yet in the log. */
export type Draft = { [Type in EventType]: { type: Type; actor: Actor; data: Marks } & Shapes[Type] }[EventType];

export type BookingEvent = Draft & Stamp;

export type EventOf<Type extends EventType> = Extract<BookingEvent, { type: Type }>;
