/** Free of imports, so that forms can share it. */
export const DISRUPTION_LIMITS = {
  /** Each day of an absence costs a call to a keeper for each colleague. */
  absenceDays: 31,
  timeOffDays: 366,
  choices: 500,
} as const;
