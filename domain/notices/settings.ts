import { STAFF_NOTICES } from "../catalog/settings.ts";

export const GUEST_NOTICES = [
  ...STAFF_NOTICES,
  "booking_offered",
  "booking_rejected",
  "booking_reminder",
  "booking_invited",
  "booking_changed",
  "booking_link",
  "booking_expired",
  "participant_invitation",
  "participant_update",
] as const;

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
