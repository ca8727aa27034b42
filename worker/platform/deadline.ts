import type { Clock } from "./clock.ts";

/** How long one object waits for another. */
export const CALL_TIMEOUT_MS = 5000;

/** Rejects if the work takes too long. The work itself goes on, and may yet have its effect. */
export function within<Result>(clock: Pick<Clock, "after">, timeoutMs: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(timeoutMs, () => reject(new Error(`no answer within ${timeoutMs} ms`)));
    work.then(resolve, reject).finally(cancel);
  });
}

/** Waits a little for work that the alarm will finish anyway, whatever becomes of it now. */
export const briefly = (clock: Clock, timeoutMs: number, work: Promise<unknown>): Promise<unknown> =>
  within(clock, timeoutMs, work).catch(() => undefined);

/** Doubles with each failure, up to a ceiling. */
export const backoffMs = (failures: number, firstMs: number, longestMs: number): number =>
  Math.min(longestMs, firstMs * 2 ** (failures - 1));
