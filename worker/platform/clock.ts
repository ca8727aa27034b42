import type { Clock } from "../ledger/host.ts";

/** Real time, in the shape that the ledger takes it. */
export const timers: Omit<Clock, "setAlarm"> = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};
