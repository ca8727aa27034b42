import type { Clock } from "../platform/clock.ts";
import { backoffMs, briefly } from "../platform/deadline.ts";
import { type Log, messageOf } from "../platform/log.ts";

/** Work that follows from what is stored, so that a restart forgets none of it. */
export interface BackgroundTask {
  readonly name: string;
  /** The name of a task that adds to this one's work. Letting it finish first, if it is quick, saves a second pass. */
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

interface SchedulerHost {
  name: string;
  clock: Clock;
  log: Log;
}

interface Progress {
  running: Promise<void> | null;
  failures: number;
  notBeforeMs: number;
}

/** Runs an object's tasks side by side, so that none holds up another, and keeps its one alarm set for the earliest. */
export class TaskScheduler {
  readonly #host: SchedulerHost;
  readonly #tasks = new Map<BackgroundTask, Progress>();
  #alarmAtMs = Number.POSITIVE_INFINITY;
  #isReviewScheduled = false;

  constructor(host: SchedulerHost) {
    this.#host = host;
  }

  add(task: BackgroundTask): void {
    this.#tasks.set(task, { running: null, failures: 0, notBeforeMs: 0 });
  }

  /** The names of the tasks whose last run failed. */
  get failing(): string[] {
    return [...this.#tasks.keys()].filter((task) => this.isFailing(task)).map(({ name }) => name);
  }

  isFailing(task: BackgroundTask): boolean {
    return (this.#tasks.get(task)?.failures ?? 0) > 0 && task.dueAtMs() !== null;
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

  /** The alarm's handler. It waits for the tasks only briefly, since the next alarm cannot ring until it returns. */
  async ring(): Promise<void> {
    this.#alarmAtMs = Number.POSITIVE_INFINITY;
    this.#review();
    const running = [...this.#tasks.values()].map((progress) => progress.running);
    await briefly(this.#host.clock, SAFETY_MS, Promise.all(running));
  }

  /** Runs a task now, for a caller who wants to see its result, but waits no longer than this. */
  async hurry(task: BackgroundTask, timeoutMs: number): Promise<void> {
    const progress = this.#tasks.get(task);
    if (!progress) return;
    const finish = async (): Promise<void> => {
      await progress.running;
      this.#attend(task, progress);
      await progress.running;
    };
    await briefly(this.#host.clock, timeoutMs, finish());
  }

  #review(): void {
    for (const [task, progress] of this.#tasks) this.#attend(task, progress);
  }

  #attend(task: BackgroundTask, progress: Progress): void {
    const nowMs = this.#host.clock.now();
    if (!progress.running) {
      const dueAtMs = task.dueAtMs();
      if (dueAtMs === null) return;
      const startAtMs = Math.max(dueAtMs, progress.notBeforeMs);
      if (startAtMs > nowMs) {
        this.#arm(startAtMs);
        return;
      }
      progress.running = this.#run(task, progress).finally(() => {
        progress.running = null;
        this.reviewSoon();
      });
    }
    this.#arm(nowMs + SAFETY_MS);
  }

  async #run(task: BackgroundTask, progress: Progress): Promise<void> {
    try {
      const ahead = [...this.#tasks].find(([{ name }]) => name === task.follows)?.[1].running;
      if (ahead) await briefly(this.#host.clock, FOLLOW_WAIT_MS, ahead);
      await task.run();
      progress.failures = 0;
    } catch (error) {
      progress.failures += 1;
      progress.notBeforeMs = this.#host.clock.now() + backoffMs(progress.failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
      this.#host.log("chore_failed", { object: this.#host.name, chore: task.name, error: messageOf(error) });
    }
  }

  #arm(atMs: number): void {
    if (atMs >= this.#alarmAtMs) return;
    this.#alarmAtMs = atMs;
    this.#host.clock.setAlarm(atMs);
  }
}
