import type { Store } from "../../ledger/store.ts";
import type { Job, Planned } from "./channel.ts";

/** Its content is made when it falls due. With `isParked` it then waits for staff. */
export type PlannedJob = Job & Planned & { isParked?: boolean };

const FROM = "FROM timed_deliveries WHERE channel = ?";

/** One channel's jobs whose time has not come. They are kept apart so that any number of them slows no other job. */
export class TimedJobs {
  readonly #store: Store;
  readonly #channel: string;

  constructor(store: Store, channel: string) {
    this.#store = store;
    this.#channel = channel;
  }

  add(job: PlannedJob): void {
    const row = [this.#channel, job.reference, job.audience, job.notBeforeMs, JSON.stringify(job)];
    this.#store.run("INSERT OR REPLACE INTO timed_deliveries VALUES (?, ?, ?, ?, ?)", ...row);
  }

  nextDueAtMs(): number | null {
    return (
      this.#store.rows<{ at: number | null }>(`SELECT min(not_before_ms) AS at ${FROM}`, this.#channel)[0]?.at ?? null
    );
  }

  due(nowMs: number, limit: number): PlannedJob[] {
    return this.#jobs("AND not_before_ms <= ? ORDER BY not_before_ms LIMIT ?", nowMs, limit);
  }

  all(): PlannedJob[] {
    return this.#jobs("");
  }

  remove({ reference, audience }: PlannedJob): void {
    this.#store.run(`DELETE ${FROM} AND reference = ? AND audience = ?`, this.#channel, reference, audience);
  }

  discard(reference: string): void {
    this.#store.run(`DELETE ${FROM} AND reference = ?`, this.#channel, reference);
  }

  #jobs(condition: string, ...parameters: number[]): PlannedJob[] {
    return this.#store
      .rows<{ job_json: string }>(`SELECT job_json ${FROM} ${condition}`, this.#channel, ...parameters)
      .map((row) => JSON.parse(row.job_json));
  }
}
