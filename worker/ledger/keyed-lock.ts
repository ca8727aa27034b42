/** Lets work with the same key take turns, while other keys go on. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>();

  isTaken(key: string): boolean {
    return this.#last.has(key);
  }

  /** Takes the turn of a key that is not taken, until the returned function is called. */
  occupy(key: string): () => void {
    const { promise, resolve } = Promise.withResolvers<void>();
    void this.take(key, () => promise);
    return resolve;
  }

  /** Takes each key's turn in the order given, passing over those that are absent. */
  takeAll<Result>([key, ...rest]: (string | undefined)[], work: () => Promise<Result>): Promise<Result> {
    const inner = rest.length > 0 ? () => this.takeAll(rest, work) : work;
    return key === undefined ? inner() : this.take(key, inner);
  }

  async take<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
    const previous = this.#last.get(key);
    const turn = previous ? previous.then(work, work) : work();
    this.#last.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.#last.get(key) === turn) this.#last.delete(key);
    }
  }
}
