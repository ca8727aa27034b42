import { createHash } from "node:crypto";

const BYTES_PER_BLOCK = 4096;

/** A run's only source of chance: the hash of the seed and a counter, read four bytes at a time. */
export class Random {
  readonly #seed: number;
  #block = Buffer.alloc(0);
  #blocks = 0;
  #offset = 0;

  constructor(seed: number) {
    this.#seed = seed;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    if (this.#offset === this.#block.length) {
      const hash = createHash("shake128", { outputLength: BYTES_PER_BLOCK });
      this.#block = hash.update(`${this.#seed}/${this.#blocks++}`).digest();
      this.#offset = 0;
    }
    this.#offset += 4;
    return this.#block.readUInt32LE(this.#offset - 4) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    const item = items[this.between(0, items.length - 1)];
    if (item === undefined) throw new Error("nothing to pick from");
    return item;
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => alphabet[this.between(0, alphabet.length - 1)]).join("");
  }
}
