export const STATUSES = ["waitlisted", "held", "pending", "confirmed", "cancelled", "rejected", "expired"] as const;
export type Status = (typeof STATUSES)[number];

/**
 * How far a booking got, whatever its status: a `draft` is a hold whose guest never gave their details,
 * `line` is a place on the waitlist or an offer that was not yet taken, and `unverified` is held until its guest
 * follows the link that was mailed to them.
 */
export const STAGES = ["draft", "line", "unverified", "booked"] as const;
export type Stage = (typeof STAGES)[number];

/** How a visit went that was imported when it was over. */
export const PAST_OUTCOMES = ["visited", "no_show"] as const;
export type PastOutcome = (typeof PAST_OUTCOMES)[number];

/** How a booking came in. */
export const SOURCES = ["guest", "desk", "import"] as const;

/** What can be edited about a booking without touching what it occupies. */
export const DETAILS = ["name", "email", "phone", "note", "mode"] as const;
export type Detail = (typeof DETAILS)[number];

/** What one command changed that someone may need to hear of. */
export type Changed = "link" | "mode" | "party" | "length" | "price" | "answers";

export const LINE_KINDS = ["price", "add_on", "discount", "fee", "adjustment", "payment", "refund", "tip"] as const;
export type LineKind = (typeof LINE_KINDS)[number];

/** Whether a line of the statement adds to what is owed, as opposed to money that changed hands. */
export const isCharge = (kind: LineKind): boolean => kind !== "payment" && kind !== "refund" && kind !== "tip";

export const UTM_FIELDS = ["source", "medium", "campaign", "term", "content"] as const;
export type Utm = Partial<Record<(typeof UTM_FIELDS)[number], string>>;

export const PAYMENT_METHODS = ["cash", "card", "transfer", "other"] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export const PARTICIPANT_STATUSES = ["invited", "accepted", "declined"] as const;
export type ParticipantStatus = (typeof PARTICIPANT_STATUSES)[number];

/** Which dates of a series a command reaches. */
export const SCOPES = ["one", "following", "all"] as const;
export type Scope = (typeof SCOPES)[number];

/** The events that record attempts to deliver. */
export const DELIVERY_EVENT_TYPES = [
  "notification_sent",
  "notification_failed",
  "calendar_synced",
  "calendar_failed",
  "webhook_sent",
  "webhook_failed",
] as const;

export const EVENT_TYPES = [
  "created",
  "availability_checked",
  "confirmed",
  "rejected",
  "rescheduled",
  "cancelled",
  "submitted",
  "offered",
  "accepted",
  "verified",
  "expired",
  "assigned",
  "resized",
  "details_edited",
  "note_added",
  "answered",
  "repriced",
  "paid",
  "refunded",
  "adjusted",
  "credit_withdrawn",
  "credit_restored",
  "credit_returned",
  "link_replaced",
  "link_resent",
  "participant_invited",
  "participant_changed",
  "participant_answered",
  "participant_removed",
  "checked_in",
  "check_in_undone",
  "reinstated",
  "confirmation_undone",
  "payment_voided",
  "adjustment_voided",
  "messaged",
  "message_withdrawn",
  "erased",
  ...DELIVERY_EVENT_TYPES,
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

/** What is delivered about a booking: a message to a person, a webhook, or a change to an outside calendar. */
export const NOTICE_TYPES = [
  "booking_created",
  "booking_confirmed",
  "booking_rescheduled",
  "booking_cancelled",
  "booking_rejected",
  "booking_waitlisted",
  "booking_offered",
  "booking_reminder",
  "booking_invited",
  "booking_changed",
  "booking_link",
  "booking_expired",
  "booking_message",
  "participant_invitation",
  "participant_update",
  "subscription_update",
  "staff_notice",
  "webhook",
  "calendar_create",
  "calendar_update",
  "calendar_cancel",
] as const;
export type NoticeType = (typeof NOTICE_TYPES)[number];

/** `failed` will be tried again; `parked` waits for staff. */
export const DELIVERY_STATUSES = ["sent", "failed", "parked"] as const;
export type DeliveryStatus = (typeof DELIVERY_STATUSES)[number];

/** Whether a booking with this status takes up its place. */
export const isOccupying = (status: Status): boolean =>
  status === "held" || status === "pending" || status === "confirmed";

/** Whether a booking with this status can still be cancelled. */
export const isLive = (status: Status): boolean => status === "waitlisted" || isOccupying(status);

export const awaitsVerification = ({ status, stage }: { status: Status; stage: Stage }): boolean =>
  status === "held" && stage === "unverified";
