import { UNDO_MINUTES } from "../../domain/booking/undo/actions.ts";
import { type Refusal, refuse } from "../../domain/core/refusal.ts";
import { DAY_MS, MINUTE_MS } from "../../domain/core/time/days.ts";
import type { Brief, Step, Task } from "../../domain/disruptions/job.ts";
import { KeyedLock } from "../ledger/keyed-lock.ts";
import type { Store } from "../ledger/store.ts";
import type { BackgroundTask, TaskScheduler } from "../ledger/task-scheduler.ts";
import { timers } from "../platform/clock.ts";
import { backoffMs, within } from "../platform/deadline.ts";
import type { Env } from "../platform/env.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { log, messageOf } from "../platform/log.ts";
import { type Job, JobBook } from "./job-book.ts";
import { finished, JobWork } from "./job-work.ts";

/** Bounds the calls that one invocation makes. */
const MOVES_PER_RUN = 16;
/** A request then answers with how far the job has come. */
const ANSWER_WITHIN_MS = 8000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 60_000;
const GIVE_UP_AFTER_MS = DAY_MS;

const NO_JOB = refuse("not_found", "no_job");

export interface JobReport {
  id: string;
  task: Task;
  isComplete: boolean;
  isUndone: boolean;
  steps: Step[];
}

const isComplete = ({ phase }: Job): boolean => phase === "done" || phase === "settling";

/** Jobs about the same person or session take turns, so that no two close it, or hand one class to two people. */
const subjectOf = (task: Task): string =>
  task.kind === "absence" ? task.resource : `${task.service} ${task.startsAtMs}`;

/** Runs the jobs on many bookings: at once for whoever asks, and by the alarm after a fault or a crash. */
export class Jobs implements BackgroundTask {
  readonly name = "jobs";
  readonly #book: JobBook;
  readonly #work: JobWork;
  readonly #tasks: TaskScheduler;
  readonly #locks = new KeyedLock();

  constructor(env: Env, store: Store, tasks: TaskScheduler) {
    this.#book = new JobBook(store);
    this.#work = new JobWork(env, this.#book);
    this.#tasks = tasks;
    tasks.add(this);
  }

  /** A repeated request joins the job that it started. */
  async start(brief: Brief, { key: id, fingerprint }: Idempotency): Promise<JobReport | Refusal> {
    const known = this.#book.find(id);
    if (known && known.fingerprint !== fingerprint) return refuse("idempotency_key_reused", "key_reused");
    const nowMs = Date.now();
    const job: Job = known ?? {
      ...brief,
      id,
      fingerprint,
      phase: "closing",
      dueAtMs: nowMs,
      startedAtMs: nowMs,
      failures: 0,
      ownsClosure: null,
      closureId: null,
      catalogVersion: 0,
      settlesAtMs: 0,
      searches: 0,
      isUndone: false,
    };
    if (!known) this.#book.save(job);
    await this.#hurry(job);
    return this.report(id);
  }

  /** Only a complete job is undone, since a step in doubt may yet have its effect. */
  async undo(id: string): Promise<JobReport | Refusal> {
    const asked = this.#book.find(id);
    if (!asked) return NO_JOB;
    const refusal = await this.#locks.withLock(subjectOf(asked.task), async () => {
      const job = this.#book.find(id);
      if (!job) return NO_JOB;
      if (job.isUndone || job.phase === "turning") return null;
      if (!isComplete(job)) return refuse("unavailable", "try_again");
      // Its bookings would refuse, and the time would be opened without them.
      if (Date.now() - job.startedAtMs > UNDO_MINUTES * MINUTE_MS)
        return refuse("invalid_transition", "too_late_to_undo", { values: { minutes: UNDO_MINUTES } });
      this.#book.save({ ...job, phase: "turning", dueAtMs: Date.now() });
      return null;
    });
    if (refusal) return refusal;
    await this.#hurry(asked);
    return this.report(id);
  }

  report(id: string): JobReport | Refusal {
    const job = this.#book.find(id);
    if (!job) return NO_JOB;
    return { id, task: job.task, isComplete: isComplete(job), isUndone: job.isUndone, steps: this.#book.steps(id) };
  }

  dueAtMs(): number | null {
    return this.#book.earliest()?.dueAtMs ?? null;
  }

  async run(): Promise<void> {
    const job = this.#book.earliest();
    if (job) await this.#attend(job);
  }

  async #hurry(job: Job): Promise<void> {
    this.#tasks.noteWrite();
    await within(timers, ANSWER_WITHIN_MS, this.#attend(job)).catch(() => undefined);
  }

  #attend({ id, task }: Job): Promise<void> {
    return this.#locks.withLock(subjectOf(task), async () => {
      try {
        for (let move = 0; move < MOVES_PER_RUN; move++) {
          const job = this.#book.find(id);
          if (!job || job.dueAtMs > Date.now()) return;
          if (job.phase === "done") return this.#book.forget(id);
          await this.#work.advance(job);
        }
      } catch (error) {
        log("chore_failed", { object: "directory", chore: this.name, error: messageOf(error) });
        this.#putOff(id);
      } finally {
        this.#tasks.noteWrite();
      }
    });
  }

  /** Each job backs off by itself, so that one whose home is down holds up no other. */
  #putOff(id: string): void {
    const job = this.#book.find(id);
    if (!job) return;
    const failures = job.failures + 1;
    if (Date.now() - job.startedAtMs < GIVE_UP_AFTER_MS) {
      const dueAtMs = Date.now() + backoffMs(failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
      this.#book.save({ ...job, failures, dueAtMs });
      return;
    }
    const pending = this.#book.steps(id).filter(({ action }) => action === "pending");
    const failed = pending.map((step): Step => ({ ...step, action: "failed", problem: { reason: "job_gave_up" } }));
    this.#book.save(finished(job), failed);
  }
}
