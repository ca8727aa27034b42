export const REPLAY_LIMITS = {
  /** Bookings that were ever on one day, or in one slot. */
  bookings: 2000,
  /** A day's latest changes. */
  changes: 1000,
  /** Bookings whose earlier guests one request asks the homes for. */
  homeReads: 200,
  /** The longest slot. A day on which the clocks go back has 25 hours. */
  slotDays: 2,
  newsPage: 100,
  /** The unseen count stops here. */
  unseen: 100,
  /** How many changes one request looks through for news. */
  newsScan: 2000,
  cursor: 40,
} as const;
