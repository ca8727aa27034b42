/** The kinds of mail that can be previewed and given a paragraph, in the order in which they are listed. */
export const MAIL_KINDS = [
  "booking_confirmed",
  "booking_reminder",
  "booking_created",
  "booking_verify",
  "booking_invited",
  "booking_rescheduled",
  "booking_changed",
  "booking_cancelled",
  "booking_called_off",
  "booking_rejected",
  "booking_unanswered",
  "booking_no_show",
  "booking_waitlisted",
  "booking_offered",
  "booking_expired",
  "booking_link",
  "booking_message",
  "participant_invitation",
  "participant_update",
  "participant_reminder",
  "subscription_started",
  "subscription_invoiced",
] as const;

export type MailKind = (typeof MAIL_KINDS)[number];

/** In characters. A preview carries the paragraph in its address, where this many of any script still fit. */
export const PARAGRAPH_LIMIT = 1000;

export const STAFF_ADDRESS_LIMIT = 20;

/** The audience of the staff address at this index. */
export const staffAudienceOf = (index: number): string => `staff-${index + 1}`;

export const isStaffAudience = (audience: string): boolean => audience.startsWith("staff-");

/** The guest's reminders have audiences of their own. */
export const isGuestAudience = (audience: string): boolean => audience === "guest" || audience.startsWith("reminder-");

/** How many messages guests' own requests can cause to one address in an hour. */
export const MESSAGES_PER_HOUR = 20;

/** Those about a change of party or price count apart, so that inviting many people cannot hold back a cancellation. */
export const CHANGES_PER_HOUR = 10;

/** The provider that only records a message. */
export const DRY_PROVIDER = "log";
