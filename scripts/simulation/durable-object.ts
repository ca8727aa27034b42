import type { Clock } from "../../worker/platform/clock.ts";
import { messageOf } from "../../worker/platform/log.ts";
import type { Sql } from "../../worker/platform/sql.ts";
import { Database, type DatabaseKind } from "./database.ts";
import type { Party } from "./network.ts";
import type { World } from "./world.ts";

const ALARM_RETRY_MS = 2000;
export const LATEST_ALARM_MS = 20_000;

/** One life of an object, from a start to the next restart. */
export interface Life extends Party {
  sql: Sql;
  clock: Clock;
}

export interface Instance {
  /** A call goes to the first of these that has a method of its name. */
  targets: object[];
  alarm?: () => Promise<void>;
}

interface Running {
  life: Life & { isAlive: boolean };
  instance: Instance;
  /** Fails the calls that it has yet to answer. */
  unanswered: Set<(error: Error) => void>;
}

/** What the platform gives an object: storage and one alarm that outlive it, and a start whenever it is needed. */
export class DurableObject {
  readonly name: string;
  readonly database: Database;
  /** Infinite while it is not running. */
  runningSinceMs = Number.POSITIVE_INFINITY;
  readonly #world: World;
  readonly #construct: (life: Life) => Instance;
  #running: Running | null = null;
  #cancelAlarm: (() => void) | null = null;
  #isRinging = false;

  constructor(world: World, name: string, construct: (life: Life) => Instance) {
    this.name = name;
    this.database = Database.borrow(name.split("/")[0] as DatabaseKind);
    this.#world = world;
    this.#construct = construct;
  }

  receive(method: string, args: unknown[]): Promise<unknown> {
    return this.#enter(({ targets }) => {
      const target = targets.find((each) => method in each);
      if (!target) throw new Error(`${this.name} has no method ${method}`);
      return Reflect.apply(Reflect.get(target, method), target, args);
    });
  }

  /** Ends its life. Only a call or its alarm starts the next. */
  kill(): void {
    if (!this.#running) return;
    this.#world.fault("restart", this.name);
    this.#running.life.isAlive = false;
    for (const reject of this.#running.unanswered) reject(new Error("simulated: restarted"));
    this.#running = null;
    this.runningSinceMs = Number.POSITIVE_INFINITY;
  }

  #enter(work: (instance: Instance) => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#running ??= this.#start();
      const { instance, unanswered } = this.#running;
      unanswered.add(reject);
      Promise.resolve(work(instance))
        .then(resolve, reject)
        .finally(() => unanswered.delete(reject));
    });
  }

  #start(): Running {
    const { timeline } = this.#world;
    this.runningSinceMs = timeline.nowMs;
    // The dead get no timer, call or answer, so none of their code runs. This would tell if some did.
    const alive = <Thing>(thing: Thing): Thing => {
      if (!life.isAlive) this.#world.violate("no-exception", `${this.name} acted after its end`);
      return thing;
    };
    const life: Running["life"] = {
      name: this.name,
      isAlive: true,
      sql: {
        exec: (query, ...parameters) => alive(this.database).exec(query, ...parameters),
        transaction: (work) => alive(this.database).transaction(work),
      },
      clock: {
        now: () => timeline.nowMs,
        after: (delayMs, callback) => timeline.after(delayMs, () => life.isAlive && callback()),
        setAlarm: (atMs) => alive(this).#setAlarm(atMs - timeline.nowMs),
      },
    };
    return { life, instance: this.#construct(life), unanswered: new Set() };
  }

  #setAlarm(delayMs: number): void {
    const { random, faults, timeline } = this.#world;
    const lateMs = random.chance(faults.alarm) ? random.between(1, LATEST_ALARM_MS) : 0;
    this.#cancelAlarm?.();
    this.#cancelAlarm = timeline.after(Math.max(0, delayMs) + lateMs, () => {
      this.#cancelAlarm = null;
      if (lateMs > 0) this.#world.fault("alarm late", this.name);
      void this.#ring();
    });
  }

  /** One handler runs at a time. One that is cut short runs again, unless another alarm has been set. */
  async #ring(): Promise<void> {
    if (this.#isRinging) return this.#setAlarm(ALARM_RETRY_MS);
    const { random, faults, timeline } = this.#world;
    this.#world.trace(`${this.name} alarm`);
    this.#isRinging = true;
    try {
      await this.#enter(({ alarm }) => alarm?.());
      if (!random.chance(faults.alarm)) return;
      this.#world.fault("alarm twice", this.name);
      timeline.after(random.between(0, ALARM_RETRY_MS), () => this.#isRinging || this.#ring());
    } catch (error) {
      this.#world.expectInjected(`${this.name} alarm`, messageOf(error));
      if (!this.#cancelAlarm) this.#setAlarm(ALARM_RETRY_MS);
    } finally {
      this.#isRinging = false;
    }
  }
}
