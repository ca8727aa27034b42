export const MODES = ["in_person", "phone", "online"] as const;

export type Mode = (typeof MODES)[number];

export const QUESTION_TYPES = ["text", "choice", "checkbox", "number", "date"] as const;

/** `once` is a card that is paid for a single time. */
export const BILLING_UNITS = ["week", "month", "year", "once"] as const;

export const QUOTA_PERIODS = ["week", "month", "total"] as const;

/** A guest who chose no mode comes in person, unless the service is never offered that way. */
export const isAtVenue = (mode: Mode | null, offered: readonly Mode[]): boolean =>
  mode ? mode === "in_person" : offered.length === 0 || offered.includes("in_person");

/** What a customer's limit is counted over. Periods are in the service's zone, by the booking's start. */
export const LIMIT_PERIODS = ["session", "day", "week", "month", "upcoming"] as const;
export type LimitPeriod = (typeof LIMIT_PERIODS)[number];

export const BUSINESS_KINDS = ["salon", "clinic", "studio", "consultant", "rooms"] as const;
export type BusinessKind = (typeof BUSINESS_KINDS)[number];

/** In a meeting link, this stands for a room that is made for the booking. */
export const ROOM_PLACEHOLDER = "{room}";
