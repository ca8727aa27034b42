export const MODES = ["in_person", "phone", "online"] as const;

export type Mode = (typeof MODES)[number];

export const QUESTION_TYPES = ["text", "choice", "checkbox", "number", "date"] as const;

/** `once` is a card that is paid for a single time. */
export const BILLING_UNITS = ["week", "month", "year", "once"] as const;

export const QUOTA_PERIODS = ["week", "month", "total"] as const;
