import { RecentMap } from "./recent.ts";

/** Counts by key in fixed windows, each of which opens with its key's first use. */
export class WindowCounter {
  readonly #windowMs: number;
  readonly #windows: RecentMap<{ openedAtMs: number; count: number }>;

  constructor(windowMs: number, capacity: number) {
    this.#windowMs = windowMs;
    this.#windows = new RecentMap(capacity);
  }

  /** A clock that was set back closes the window rather than lengthen it. */
  #leftMs(openedAtMs: number, nowMs: number): number {
    return nowMs < openedAtMs ? 0 : Math.max(0, openedAtMs + this.#windowMs - nowMs);
  }

  /** Whole seconds until the key is below `limit` again; 0 if it is now. */
  waitSeconds(key: string, limit: number, nowMs: number): number {
    const window = this.#windows.get(key);
    return window && window.count >= limit ? Math.ceil(this.#leftMs(window.openedAtMs, nowMs) / 1000) : 0;
  }

  add(key: string, nowMs: number): void {
    const window = this.#windows.get(key);
    if (window && this.#leftMs(window.openedAtMs, nowMs) > 0) window.count++;
    else this.#windows.set(key, { openedAtMs: nowMs, count: 1 });
  }
}
