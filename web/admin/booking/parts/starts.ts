import { MINUTE_MS } from "../../../../domain/core/time/days.ts";

const STEP_MS = 5 * MINUTE_MS;
const QUARTER_MS = 15 * MINUTE_MS;

/** Of starts every five minutes: the quarter hours, and the two ends of each gap, which leave no idle minutes. */
export const startsWorthOffering = (startsAtMs: readonly number[]): number[] =>
  startsAtMs.filter(
    (atMs, index) =>
      atMs % QUARTER_MS === 0 ||
      atMs - (startsAtMs[index - 1] ?? Number.NEGATIVE_INFINITY) > STEP_MS ||
      (startsAtMs[index + 1] ?? Number.POSITIVE_INFINITY) - atMs > STEP_MS,
  );
