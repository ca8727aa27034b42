import { messageOf } from "../../worker/platform/log.ts";
import type { World } from "./world.ts";

/** Several times the longest timeout between objects, and more than a provider's. */
const LONGEST_DELAY_MS = 30_000;

/** One end of a call. Once dead, it hears nothing more. */
export interface Party {
  readonly name: string;
  readonly isAlive: boolean;
}

/** Carries calls and their answers, each as a step of its own, and loses, repeats and delays them. */
export class Network {
  readonly #world: World;

  constructor(world: World) {
    this.#world = world;
  }

  /** `serve` runs once for each copy of the call that arrives. The caller hears the first answer. */
  call<Result>(from: Party, to: string, method: string, serve: () => Result | Promise<Result>): Promise<Result> {
    const { random, faults } = this.#world;
    const label = `${from.name} > ${to} ${method}`;
    return new Promise((resolve, reject) => {
      const answer = (settle: () => void, detail: unknown): void =>
        this.#carry(label, () => {
          if (!from.isAlive) return;
          this.#world.trace(`${label} answered`, detail);
          settle();
        });
      const fail = (message: string): void => answer(() => reject(new Error(message)), message);
      const lose = (what: string): void => {
        const isSilent = random.chance(0.4);
        this.#world.fault(`${what} lost ${isSilent ? "in silence" : "with an error"}`, label);
        if (!isSilent) fail(`simulated: ${what} lost`);
      };
      const arrive = async (): Promise<void> => {
        if (this.#world.down.has(to)) return lose("call to something down");
        this.#world.trace(label);
        try {
          const result = await serve();
          if (random.chance(this.#world.faults.loss)) lose("answer");
          else answer(() => resolve(result), result);
        } catch (error) {
          this.#world.expectInjected(label, messageOf(error));
          fail(messageOf(error));
        }
      };

      if (random.chance(faults.loss)) lose("call");
      else this.#carry(label, arrive);
      if (random.chance(faults.repeat)) {
        this.#world.fault("call repeated", label);
        this.#carry(label, arrive);
      }
    });
  }

  #carry(label: string, deliver: () => void): void {
    const { random, faults, timeline } = this.#world;
    const isDelayed = random.chance(faults.delay);
    if (isDelayed) this.#world.fault("message delayed", label);
    const longestMs = isDelayed ? random.pick([500, 5000, LONGEST_DELAY_MS]) : 30;
    timeline.after(random.between(1, longestMs), deliver);
  }
}
