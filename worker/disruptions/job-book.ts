import type { Brief, Step } from "../../domain/disruptions/job.ts";
import type { Store } from "../ledger/store.ts";

/**
 * `settling`: all is done but one more look, for a booking that slipped in where the closure was not yet known.
 * An undo goes through `turning`, `undoing` and `rejoining`. It opens the time last, so that no newcomer takes a place first.
 */
export type Phase = "closing" | "working" | "settling" | "turning" | "undoing" | "rejoining" | "done";

export interface Job extends Brief {
  id: string;
  /** Of the request, to tell a repeat from a key that is used again. */
  fingerprint: string;
  phase: Phase;
  /** When it is next attended to. Once it is done, that is to forget it. */
  dueAtMs: number;
  startedAtMs: number;
  failures: number;
  /** Whether it made its closure or was left it, so that an undo lifts it. Null until that is known. */
  ownsClosure: boolean | null;
  closureId: number | null;
  /** A catalog that has the closure, or at the end of an undo lacks it. */
  catalogVersion: number;
  /** From then on no booking can be made in ignorance of the closure. */
  settlesAtMs: number;
  /** How often it has looked for bookings. */
  searches: number;
  isUndone: boolean;
}

/** The directory's jobs and their steps. */
export class JobBook {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  find(id: string): Job | undefined {
    return this.#parsed<Job>("SELECT job_json AS json FROM jobs WHERE id = ?", id)[0];
  }

  earliest(): Job | undefined {
    return this.#parsed<Job>("SELECT job_json AS json FROM jobs ORDER BY due_at_ms LIMIT 1")[0];
  }

  /** The first job since this one that shares its closure and has not been undone. */
  heirOf({ id, closureId, startedAtMs }: Job): Job | undefined {
    const query = `SELECT job_json AS json FROM jobs WHERE id <> ? AND job_json ->> 'closureId' = ?
      AND job_json ->> 'startedAtMs' >= ? AND NOT job_json ->> 'isUndone' ORDER BY job_json ->> 'startedAtMs' LIMIT 1`;
    return closureId === null ? undefined : this.#parsed<Job>(query, id, closureId, startedAtMs)[0];
  }

  /** Saves a job together with changes to its steps. `dropped` are references. */
  save(job: Job, steps: readonly Step[] = [], dropped: readonly string[] = []): void {
    const store = this.#store;
    store.create();
    store.transaction(() => {
      store.run("INSERT OR REPLACE INTO jobs VALUES (?, ?, ?)", job.id, job.dueAtMs, JSON.stringify(job));
      for (const step of steps) {
        const row = [job.id, step.reference, Number(step.action === "pending"), JSON.stringify(step)];
        store.run("INSERT OR REPLACE INTO job_steps VALUES (?, ?, ?, ?)", ...row);
      }
      for (const reference of dropped)
        store.run("DELETE FROM job_steps WHERE job = ? AND reference = ?", job.id, reference);
    });
  }

  forget(id: string): void {
    this.#store.transaction(() => {
      this.#store.run("DELETE FROM job_steps WHERE job = ?", id);
      this.#store.run("DELETE FROM jobs WHERE id = ?", id);
    });
  }

  steps(id: string): Step[] {
    return this.#parsed("SELECT step_json AS json FROM job_steps WHERE job = ?", id);
  }

  /** Some of the steps whose turn it is. */
  nextSteps(id: string, limit: number): Step[] {
    const query = `SELECT step_json AS json FROM job_steps WHERE job = ? AND is_due
      ORDER BY step_json ->> 'turn' LIMIT ?`;
    const steps = this.#parsed<Step>(query, id, limit);
    return steps.filter(({ turn }) => turn === steps[0]?.turn);
  }

  #parsed<Value>(query: string, ...parameters: (string | number)[]): Value[] {
    return this.#store.rows<{ json: string }>(query, ...parameters).map(({ json }) => JSON.parse(json));
  }
}
