// Free of imports, so that the pages can share it.

export const CUSTOMER_EVENT_TYPES = [
  "created",
  "details_edited",
  "note_added",
  "note_removed",
  "blocked",
  "unblocked",
  "merged",
  "merged_into",
  "unmerged",
  "unmerged_from",
  "erased",
  "webhook_sent",
  "webhook_failed",
] as const;
export type CustomerEventType = (typeof CUSTOMER_EVENT_TYPES)[number];

export const CUSTOMER_DETAILS = ["name", "reading", "email", "phone"] as const;
export type CustomerDetail = (typeof CUSTOMER_DETAILS)[number];

/** Why two customers may be one person. */
export const LIKENESSES = ["name", "phone", "email"] as const;
export type Likeness = (typeof LIKENESSES)[number];

export const CUSTOMER_LIMITS = {
  notes: 1000,
  alerts: 20,
  /** The customers that can be merged into one, itself included. */
  group: 50,
  /** How far the results of one search can be paged. */
  matches: 1000,
  /** The latest made of one customer's bookings, which their page adds up. */
  bookings: 5000,
} as const;
