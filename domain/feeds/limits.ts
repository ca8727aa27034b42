export const FEED_LIMITS = {
  perMember: 200,
  daysBack: 30,
  daysAhead: 180,
  /** Where a window has more bookings, those nearest to today are kept. */
  pastBookings: 500,
  comingBookings: 2000,
} as const;
