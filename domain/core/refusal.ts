export const ERROR_STATUSES = {
  malformed_request: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  slot_unavailable: 409,
  invalid_transition: 409,
  change_cutoff_passed: 409,
  edit_conflict: 409,
  price_changed: 409,
  quota_exhausted: 409,
  limit_reached: 409,
  too_large: 413,
  invalid_input: 422,
  idempotency_key_reused: 422,
  rate_limited: 429,
  internal_error: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUSES;

/** By feature, the keys of the reasons that it words. Each feature's `strings.ts` adds its own. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to from other files
export interface Reasons {}

export type Reason = Reasons[keyof Reasons];

export type ReasonValues = Record<string, string | number>;

export interface Problem {
  /** The key of its wording in the string catalogs. */
  reason: Reason;
  values?: ReasonValues;
  /** The input at fault, as a JSON pointer without the leading slash. */
  field?: string;
}

/** Puts a problem into a sentence, in one reader's language. */
export type Describe = (problem: Problem) => string;

/** A "no" that is part of the business. It is a value, since exceptions lose their class between objects. */
export interface Refusal {
  refused: ErrorCode;
  problems: Problem[];
}

export const refuse = (refused: ErrorCode, reason: Reason, more?: Omit<Problem, "reason">): Refusal => ({
  refused,
  problems: [{ reason, ...more }],
});

export const isRefusal = (value: unknown): value is Refusal =>
  typeof value === "object" && value !== null && "refused" in value;

/** Refuses input with every problem at once, or passes it with null. */
export const refuseInput = (problems: Problem[]): Refusal | null =>
  problems.length > 0 ? { refused: "invalid_input", problems } : null;
