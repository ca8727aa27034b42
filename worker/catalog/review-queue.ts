import type { Store } from "../ledger/store.ts";
import type { BackgroundTask, TaskScheduler } from "../ledger/task-scheduler.ts";
import { SETTLE_MS } from "../platform/catalog/cache.ts";
import type { Clock } from "../platform/clock.ts";
import type { Progress, Review } from "./review.ts";

/** What a booking lacks may come free, so a review that leaves conflicts is repeated. */
const REPEAT_MS = 15 * 60_000;

/**
 * Reviews each changed service once more, durably and to the end. That catches what the saving request had no
 * time for, and bookings that were still made under the old catalog elsewhere.
 */
export class ReviewQueue implements BackgroundTask {
  readonly name = "reviews";
  readonly #store: Store;
  readonly #tasks: TaskScheduler;
  readonly #clock: Pick<Clock, "now">;
  readonly #advance: (review: Review) => Promise<Progress>;

  constructor(
    store: Store,
    tasks: TaskScheduler,
    clock: Pick<Clock, "now">,
    advance: (review: Review) => Promise<Progress>,
  ) {
    this.#store = store;
    this.#tasks = tasks;
    this.#clock = clock;
    this.#advance = advance;
    tasks.add(this);
  }

  /** Starts the service's review over. */
  add(serviceId: number, delayMs = SETTLE_MS): void {
    this.#store.create();
    this.#store.run("INSERT OR REPLACE INTO reviews VALUES (?, ?, '', '', 0)", serviceId, this.#clock.now() + delayMs);
    this.#tasks.noteWrite();
  }

  dueAtMs(): number | null {
    return this.#store.rows<{ at: number | null }>("SELECT min(due_at_ms) AS at FROM reviews")[0]?.at ?? null;
  }

  async run(): Promise<void> {
    const [next] = this.#store.rows<Omit<Review, "catalogVersion"> & { dueAtMs: number }>(
      `SELECT service_id AS serviceId, due_at_ms AS dueAtMs, after_day AS afterDay, after_reference AS afterReference
       FROM reviews ORDER BY due_at_ms LIMIT 1`,
    );
    if (!next) return;
    const { rest, conflicts } = await this.#advance({ ...next, catalogVersion: 0 });
    // A review that was started over meanwhile has another due time, and stays as it is.
    const [noted] = this.#store.rows<{ conflicts: number }>(
      `UPDATE reviews SET after_day = ?, after_reference = ?, conflicts = conflicts + ?
       WHERE service_id = ? AND due_at_ms = ? RETURNING conflicts`,
      rest?.afterDay ?? "",
      rest?.afterReference ?? "",
      conflicts.length,
      next.serviceId,
      next.dueAtMs,
    );
    if (rest || !noted) return;
    if (noted.conflicts > 0) this.add(next.serviceId, REPEAT_MS);
    else this.#store.run("DELETE FROM reviews WHERE service_id = ?", next.serviceId);
  }
}
