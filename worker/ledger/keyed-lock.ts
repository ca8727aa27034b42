/** Runs work with the same key one at a time and in order, while other keys go on. */
export class KeyedLock {
  readonly #last = new Map<string, Promise<unknown>>();

  isLocked(key: string): boolean {
    return this.#last.has(key);
  }

  /** Locks a key that is free, until the returned function is called. */
  acquire(key: string): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    void this.withLock(key, () => promise);
    return resolve;
  }

  /** Locks each key in the order given, passing over those that are absent. */
  withLocks<Result>([key, ...rest]: (string | undefined)[], work: () => Promise<Result>): Promise<Result> {
    const inner = rest.length > 0 ? () => this.withLocks(rest, work) : work;
    return key === undefined ? inner() : this.withLock(key, inner);
  }

  async withLock<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const previous = this.#last.get(key);
    const running = previous ? previous.then(work, work) : work();
    this.#last.set(key, running);
    try {
      return await running;
    } finally {
      if (this.#last.get(key) === running) this.#last.delete(key);
    }
  }
}
