interface Step {
  atMs: number;
  run: () => void;
}

/** The virtual clock, and what is waiting to happen. Steps of the same instant run in the order they were added. */
export class Timeline {
  nowMs: number;
  /** The latest first. */
  readonly #steps: Step[] = [];

  constructor(nowMs: number) {
    this.nowMs = nowMs;
  }

  /** How long until anything happens. */
  get idleMs(): number {
    return (this.#steps.at(-1)?.atMs ?? Number.POSITIVE_INFINITY) - this.nowMs;
  }

  /** Returns its cancellation. */
  after(delayMs: number, run: () => void): () => void {
    const step = { atMs: this.nowMs + Math.max(0, delayMs), run };
    this.#steps.splice(this.#steps.findLastIndex(({ atMs }) => atMs > step.atMs) + 1, 0, step);
    return () => {
      const index = this.#steps.indexOf(step);
      if (index >= 0) this.#steps.splice(index, 1);
    };
  }

  /** Runs the next step and every promise that follows from it. False once nothing is left. */
  async advance(): Promise<boolean> {
    const step = this.#steps.pop();
    if (!step) return false;
    this.nowMs = step.atMs;
    step.run();
    // From inside a microtask, the next tick comes only once the microtask queue is empty.
    await new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
    return true;
  }
}
