import type { KeyedLock } from "../keyed-lock.ts";

/** The references that one order's new bookings get. Each is drawn when first needed, and stays locked until `release`. */
export class NewReferences {
  readonly #locks: KeyedLock;
  readonly #drawUnused: () => string;
  readonly #drawn: { reference: string; unlock: () => void }[] = [];

  /** `drawUnused` gives one that the log does not know. */
  constructor(locks: KeyedLock, drawUnused: () => string) {
    this.#locks = locks;
    this.#drawUnused = drawUnused;
  }

  at(index: number): string {
    for (;;) {
      const known = this.#drawn[index];
      if (known) return known.reference;
      const reference = this.#drawUnused();
      if (!this.#locks.isLocked(reference)) this.#drawn.push({ reference, unlock: this.#locks.acquire(reference) });
    }
  }

  release(): void {
    for (const { unlock } of this.#drawn) unlock();
  }
}
