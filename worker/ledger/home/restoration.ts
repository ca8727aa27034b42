import { deskOpensAtMs } from "../../../domain/booking/lifecycle/check-in.ts";
import type { EventLog } from "../log/event-log.ts";
import type { Store } from "../store.ts";

/** When a home was restored. A backup does not know who has come, or which request was confirmed, since it was made. */
export class Restoration {
  readonly #store: Store;
  readonly #log: EventLog;

  constructor(store: Store, log: EventLog) {
    this.#store = store;
    this.#log = log;
  }

  note(atMs: number): void {
    this.#store.run("INSERT OR REPLACE INTO restoration VALUES (1, ?)", atMs);
  }

  /** Whether the guest could have checked in before the restore. Such a booking never expires by itself. */
  leavesOpen(reference: string): boolean {
    const atMs = this.#store.rows<{ at: number }>("SELECT at_ms AS at FROM restoration")[0]?.at;
    const booking = atMs === undefined ? null : this.#log.load(reference);
    if (atMs === undefined || booking?.stage !== "booked") return false;
    const bookedAtMs = booking.movedAtMs ?? booking.createdAtMs;
    return bookedAtMs <= atMs && deskOpensAtMs(booking) <= atMs;
  }
}
