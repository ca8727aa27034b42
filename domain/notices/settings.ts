import type { Locale } from "../core/locale.ts";

export const STAFF_NOTICES = [
  "booking_created",
  "booking_confirmed",
  "booking_rescheduled",
  "booking_cancelled",
  "booking_waitlisted",
] as const;
export type StaffNotice = (typeof STAFF_NOTICES)[number];

export const GUEST_NOTICES = [
  ...STAFF_NOTICES,
  "booking_offered",
  "booking_rejected",
  "booking_reminder",
  "booking_invited",
  "participant_invitation",
  "participant_update",
] as const;

export const STAFF_ADDRESS_LIMIT = 20;

export interface MailSettings {
  /** Null: replies go to the sender. */
  replyTo: string | null;
  staff: { email: string; notices: StaffNotice[] }[];
  staffLocale: Locale;
}

export const DEFAULT_MAIL: MailSettings = { replyTo: null, staff: [], staffLocale: "en" };

/** The audience of the staff address at this index. */
export const staffAudienceOf = (index: number): string => `staff-${index + 1}`;

export const isStaffAudience = (audience: string): boolean => audience.startsWith("staff-");
