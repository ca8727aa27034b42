export const TAKINGS_LIMITS = {
  /** In one report. */
  days: 366,
  /** The payments and refunds that a day's sheet lists. Its totals count them all. */
  entries: 1000,
  /** How far before its day a sheet looks for what is still open. */
  earlierDays: 30,
  /** The bookings, and the invoices, that it looks at: for its day, and again for the days before. */
  balances: 500,
};
