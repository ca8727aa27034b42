import type { Store } from "../../ledger/store.ts";
import type { Job } from "./channel.ts";
import { TimedJobs } from "./timed-jobs.ts";

interface JobRow extends Omit<Job, "content" | "notBeforeMs" | "notAfterMs"> {
  content_json: string;
  not_after_ms: number | null;
}

const LANE = "channel = ? AND reference = ? AND audience = ?";

/** The jobs whose turn it is: not parked, and with no earlier one waiting for the same booking and audience. */
const HEADS = `FROM deliveries AS job WHERE channel = ? AND due_at_ms IS NOT NULL AND NOT EXISTS (
  SELECT 1 FROM deliveries WHERE channel = job.channel AND reference = job.reference AND audience = job.audience
    AND about < job.about AND due_at_ms IS NOT NULL)`;

/** One channel's undelivered jobs. A job without a due time is parked. */
export class Outbox {
  readonly timed: TimedJobs;
  readonly #store: Store;
  readonly #channel: string;

  constructor(store: Store, channel: string) {
    this.timed = new TimedJobs(store, channel);
    this.#store = store;
    this.#channel = channel;
  }

  add(job: Job, dueAtMs: number | null): void {
    const row = [...this.#lane(job), job.about, job.notice, JSON.stringify(job.content), job.attempts, dueAtMs];
    this.#store.run(
      "INSERT OR IGNORE INTO deliveries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
      ...row,
      job.notAfterMs ?? null,
    );
  }

  replace(job: Job, dueAtMs: number): void {
    this.#store.run(`DELETE FROM deliveries WHERE ${LANE} AND about = ?`, ...this.#lane(job), job.about);
    this.add(job, dueAtMs);
  }

  nextDueAtMs(): number | null {
    return (
      this.#store.rows<{ at: number | null }>(`SELECT min(due_at_ms) AS at ${HEADS}`, this.#channel)[0]?.at ?? null
    );
  }

  /** When the last of a booking's untried jobs for an audience is due; 0 if it has none. */
  lastDueAtMs(reference: string, audience: string): number {
    const query = `SELECT max(due_at_ms) AS at FROM deliveries WHERE ${LANE} AND attempts = 0`;
    return this.#store.rows<{ at: number | null }>(query, this.#channel, reference, audience)[0]?.at ?? 0;
  }

  due(nowMs: number, limit: number): Job[] {
    return this.#jobs(`${HEADS} AND due_at_ms <= ? LIMIT ?`, nowMs, limit);
  }

  all(): Job[] {
    return this.#jobs("FROM deliveries WHERE channel = ?");
  }

  get hasFailures(): boolean {
    const query = "SELECT 1 FROM deliveries WHERE channel = ? AND (attempts > 0 OR due_at_ms IS NULL) LIMIT 1";
    return this.#store.rows(query, this.#channel).length > 0;
  }

  /** Returns how many of the booking's jobs were parked. */
  unpark(reference: string, dueAtMs: number): number {
    const query =
      "UPDATE deliveries SET due_at_ms = ? WHERE channel = ? AND reference = ? AND due_at_ms IS NULL RETURNING 1";
    return this.#store.rows(query, dueAtMs, this.#channel, reference).length;
  }

  /** Drops a booking's jobs, or those that tell of its events before one. */
  discard(reference: string, beforeSequence?: number): void {
    const query = "DELETE FROM deliveries WHERE channel = ? AND reference = ? AND about < ?";
    this.#store.run(query, this.#channel, reference, beforeSequence ?? Number.MAX_SAFE_INTEGER);
    if (beforeSequence === undefined) this.timed.discard(reference);
  }

  /** Drops the jobs that tell of a stretch of a booking's events. A reminder only counts from one. */
  recall(reference: string, { from, to }: { from: number; to: number }): void {
    const query =
      "DELETE FROM deliveries WHERE channel = ? AND reference = ? AND about BETWEEN ? AND ? AND not_after_ms IS NULL";
    this.#store.run(query, this.#channel, reference, from, to);
  }

  /** Drops a booking's jobs for some audiences, parked ones too. */
  discardLanes(reference: string, isMeant: (audience: string) => boolean): void {
    for (const job of this.#jobs("FROM deliveries WHERE channel = ? AND reference = ?", reference))
      if (isMeant(job.audience)) this.#store.run(`DELETE FROM deliveries WHERE ${LANE}`, ...this.#lane(job));
  }

  /** Changes the content of a booking's jobs, and keeps their turns and attempts. */
  rewrite(reference: string, change: (content: unknown) => unknown): void {
    const query = `UPDATE deliveries SET content_json = ? WHERE ${LANE} AND about = ?`;
    for (const job of this.#jobs("FROM deliveries WHERE channel = ? AND reference = ?", reference)) {
      this.#store.run(query, JSON.stringify(change(job.content)), ...this.#lane(job), job.about);
    }
  }

  /** Drops a booking's timed jobs, those that have been tried too. */
  withdraw(reference: string): void {
    const query = "DELETE FROM deliveries WHERE channel = ? AND reference = ? AND not_after_ms IS NOT NULL";
    this.#store.run(query, this.#channel, reference);
    this.timed.discard(reference);
  }

  /** Also drops parked jobs before it, which could now only arrive out of order. False if the job was gone. */
  finish(job: Job): boolean {
    const query = `DELETE FROM deliveries WHERE ${LANE} AND about <= ? RETURNING about`;
    return this.#store
      .rows<{ about: number }>(query, ...this.#lane(job), job.about)
      .some(({ about }) => about === job.about);
  }

  /** Counts a failed attempt. False if the job was gone. */
  postpone(job: Job, dueAtMs: number | null): boolean {
    const query = `UPDATE deliveries SET attempts = attempts + 1, due_at_ms = ? WHERE ${LANE} AND about = ? RETURNING about`;
    return this.#store.rows(query, dueAtMs, ...this.#lane(job), job.about).length > 0;
  }

  #jobs(from: string, ...parameters: (number | string)[]): Job[] {
    return this.#store
      .rows<JobRow>(
        `SELECT reference, audience, about, notice, attempts, content_json, not_after_ms ${from}`,
        this.#channel,
        ...parameters,
      )
      .map(({ content_json, not_after_ms, ...job }) => ({
        ...job,
        content: JSON.parse(content_json),
        ...(not_after_ms !== null && { notAfterMs: not_after_ms }),
      }));
  }

  #lane({ reference, audience }: Job): string[] {
    return [this.#channel, reference, audience];
  }
}
