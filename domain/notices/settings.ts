import { STAFF_NOTICES } from "../catalog/settings.ts";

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

/** The audience of the staff address at this index. */
export const staffAudienceOf = (index: number): string => `staff-${index + 1}`;

export const isStaffAudience = (audience: string): boolean => audience.startsWith("staff-");
