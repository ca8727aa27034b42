import { LONGEST_MAIL_DELAY_SECONDS } from "../../../domain/booking/state/telling.ts";

/**
 * Until when a keeper's waiters are left waiting for room that an undo may take back. It only postpones the pass that
 * nobody asked for: whoever else wants room still has the waiters served first, and so does a restart.
 */
export class OfferDelay {
  untilMs = 0;
  #sinceMs = 0;

  /** A busy desk cannot keep extending it. */
  extend(untilMs: number, nowMs: number): void {
    if (this.untilMs <= nowMs) this.#sinceMs = nowMs;
    this.untilMs = Math.min(Math.max(this.untilMs, untilMs), this.#sinceMs + LONGEST_MAIL_DELAY_SECONDS * 1000);
  }
}
