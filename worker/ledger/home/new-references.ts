import type { Turns } from "../keyed-lock.ts";

/** The references that one order's new bookings get. Each is drawn when first needed, and has its turn until `end`. */
export class Draws {
  readonly #turns: Turns;
  readonly #drawUnused: () => string;
  readonly #drawn: { reference: string; endTurn: () => void }[] = [];

  /** `drawUnused` gives one that the log does not know. */
  constructor(turns: Turns, drawUnused: () => string) {
    this.#turns = turns;
    this.#drawUnused = drawUnused;
  }

  at(index: number): string {
    for (;;) {
      const known = this.#drawn[index];
      if (known) return known.reference;
      const reference = this.#drawUnused();
      if (!this.#turns.isTaken(reference)) this.#drawn.push({ reference, endTurn: this.#turns.occupy(reference) });
    }
  }

  end(): void {
    for (const { endTurn } of this.#drawn) endTurn();
  }
}
