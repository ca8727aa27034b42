import type { Clock } from "../platform/clock.ts";
import { backoffMs, briefly } from "../platform/deadline.ts";
import { type Log, messageOf } from "../platform/log.ts";

/** Work that follows from what is stored, so that a restart forgets none of it. */
export interface Chore {
  readonly name: string;
  /** The name of a chore that adds to this one's work. Letting it finish first, if it is quick, saves a second pass. */
  readonly follows?: string;
  /** When there is something to do; null if there is nothing. */
  dueAtMs(): number | null;
  /** Does a bounded share of it. After a throw it is tried again later. */
  run(): Promise<void>;
}

/** Writes that come within this time are followed up together. */
const BATCH_MS = 75;
const FOLLOW_WAIT_MS = 5;
/** If the object dies with work in hand, the alarm brings it back after this long. */
const SAFETY_MS = 3000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 15_000;

interface AgendaHost {
  name: string;
  clock: Clock;
  log: Log;
}

interface Progress {
  running: Promise<void> | null;
  failures: number;
  notBeforeMs: number;
}

/** Runs an object's chores side by side, so that none holds up another, and keeps its one alarm set for the earliest. */
export class Agenda {
  readonly #host: AgendaHost;
  readonly #chores = new Map<Chore, Progress>();
  #alarmAtMs = Number.POSITIVE_INFINITY;
  #isReviewScheduled = false;

  constructor(host: AgendaHost) {
    this.#host = host;
  }

  add(chore: Chore): void {
    this.#chores.set(chore, { running: null, failures: 0, notBeforeMs: 0 });
  }

  /** The names of the chores whose last run failed. */
  get failing(): string[] {
    return [...this.#chores.keys()].filter((chore) => this.isFailing(chore)).map(({ name }) => name);
  }

  isFailing(chore: Chore): boolean {
    return (this.#chores.get(chore)?.failures ?? 0) > 0 && chore.dueAtMs() !== null;
  }

  /** Call with every write that may leave work behind: the alarm is then stored along with it. */
  noteWrite(): void {
    this.#arm(this.#host.clock.now() + SAFETY_MS);
    this.reviewSoon();
  }

  reviewSoon(): void {
    if (this.#isReviewScheduled) return;
    this.#isReviewScheduled = true;
    this.#host.clock.after(BATCH_MS, () => {
      this.#isReviewScheduled = false;
      this.#review();
    });
  }

  /** The alarm's handler. It waits for the chores only briefly, since the next alarm cannot ring until it returns. */
  async ring(): Promise<void> {
    this.#alarmAtMs = Number.POSITIVE_INFINITY;
    this.#review();
    const running = [...this.#chores.values()].map((progress) => progress.running);
    await briefly(this.#host.clock, SAFETY_MS, Promise.all(running));
  }

  /** Runs a chore now, for a caller who wants to see its result, but waits no longer than this. */
  async hurry(chore: Chore, timeoutMs: number): Promise<void> {
    const progress = this.#chores.get(chore);
    if (!progress) return;
    const finish = async (): Promise<void> => {
      await progress.running;
      this.#attend(chore, progress);
      await progress.running;
    };
    await briefly(this.#host.clock, timeoutMs, finish());
  }

  #review(): void {
    for (const [chore, progress] of this.#chores) this.#attend(chore, progress);
  }

  #attend(chore: Chore, progress: Progress): void {
    const nowMs = this.#host.clock.now();
    if (!progress.running) {
      const dueAtMs = chore.dueAtMs();
      if (dueAtMs === null) return;
      const startAtMs = Math.max(dueAtMs, progress.notBeforeMs);
      if (startAtMs > nowMs) {
        this.#arm(startAtMs);
        return;
      }
      progress.running = this.#run(chore, progress).finally(() => {
        progress.running = null;
        this.reviewSoon();
      });
    }
    this.#arm(nowMs + SAFETY_MS);
  }

  async #run(chore: Chore, progress: Progress): Promise<void> {
    try {
      const ahead = [...this.#chores].find(([{ name }]) => name === chore.follows)?.[1].running;
      if (ahead) await briefly(this.#host.clock, FOLLOW_WAIT_MS, ahead);
      await chore.run();
      progress.failures = 0;
    } catch (error) {
      progress.failures += 1;
      progress.notBeforeMs = this.#host.clock.now() + backoffMs(progress.failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
      this.#host.log("chore_failed", { object: this.#host.name, chore: chore.name, error: messageOf(error) });
    }
  }

  #arm(atMs: number): void {
    if (atMs >= this.#alarmAtMs) return;
    this.#alarmAtMs = atMs;
    this.#host.clock.setAlarm(atMs);
  }
}
