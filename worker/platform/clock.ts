export interface Clock {
  now(): number;
  /** An in-memory timer, lost on restart. Returns its cancellation. */
  after(delayMs: number, callback: () => void): () => void;
  /** The object's one durable alarm. */
  setAlarm(atMs: number): void;
}

/** Real time, in the shape that the ledger takes it. */
export const timers: Omit<Clock, "setAlarm"> = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};
