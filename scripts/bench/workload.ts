/** How much work each measurement does. */
export interface Workload {
  runs: number;
  /** Bookings in one run of commits. */
  commits: number;
  rushGuests: number;
  crowdedDay: number;
  /** The larger store; the smaller holds a tenth. */
  history: number;
  /** Days of the month on which all staff are booked. */
  fullDays: number;
}

export const FULL = { commits: 3000, rushGuests: 10_000, crowdedDay: 10_000, history: 100_000, fullDays: 31 };
export const QUICK = { commits: 1000, rushGuests: 2000, crowdedDay: 1000, history: 4000, fullDays: 3 };
