import { SYSTEM } from "../../../domain/core/events.ts";
import { DAY_MS } from "../../../domain/core/time/days.ts";
import type { Store } from "../../ledger/store.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import type { Env } from "../../platform/env.ts";
import type { Expiry } from "./erasure.ts";

/** Null: personal data is kept until someone erases it. */
export const retentionDaysOf = ({ RETENTION_DAYS = "" }: Env): number | null =>
  /^[1-9]\d{0,4}$/.test(RETENTION_DAYS) ? Number(RETENTION_DAYS) : null;

/** Erases a share of what is due, and answers where to go on; null once there is no more. */
type Erase = (expiry: Expiry, after: string) => Promise<string | null>;

/** Once a day, erases the personal data of bookings that ended longer ago than the retention period. */
export class Retention implements BackgroundTask {
  readonly name = "retention";
  readonly #store: Store;
  readonly #days: number;
  readonly #erase: Erase;

  constructor(store: Store, days: number, erase: Erase) {
    this.#store = store;
    this.#days = days;
    this.#erase = erase;
  }

  dueAtMs(): number | null {
    return this.#store.exists ? this.#next().dueAtMs : null;
  }

  async run(): Promise<void> {
    const nowMs = Date.now();
    const rest = await this.#erase({ actor: SYSTEM, endedBeforeMs: nowMs - this.#days * DAY_MS }, this.#next().after);
    this.#store.run(
      "INSERT OR REPLACE INTO retention VALUES (1, ?, ?)",
      rest === null ? nowMs + DAY_MS : 0,
      rest ?? "",
    );
  }

  #next(): { dueAtMs: number; after: string } {
    const [next] = this.#store.rows<{ dueAtMs: number; after: string }>(
      "SELECT due_at_ms AS dueAtMs, after_name AS after FROM retention",
    );
    return next ?? { dueAtMs: 0, after: "" };
  }
}
