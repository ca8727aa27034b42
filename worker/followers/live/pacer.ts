import type { Clock } from "../../platform/clock.ts";

/** Does its work at once when asked, and then at most once per pause, the last request included. */
export class Pacer {
  readonly #clock: Pick<Clock, "after">;
  readonly #work: () => number;
  #isPausing = false;
  #isDue = false;

  /** `work` returns the milliseconds to pause after it. */
  constructor(clock: Pick<Clock, "after">, work: () => number) {
    this.#clock = clock;
    this.#work = work;
  }

  ask(): void {
    this.#isDue = this.#isPausing;
    if (this.#isPausing) return;
    this.#clock.after(this.#work(), () => {
      this.#isPausing = false;
      if (this.#isDue) this.ask();
    });
    this.#isPausing = true;
  }
}
