import type { OwnEnd } from "../../domain/booking/pricing/plan-cover.ts";
import { homeOf } from "../../domain/core/reference.ts";
import { nameOfHome } from "../../domain/schedule/keepers.ts";
import type { KeeperHost } from "../ledger/host.ts";
import type { Store } from "../ledger/store.ts";
import type { BackgroundTask } from "../ledger/task-scheduler.ts";
import { CALL_TIMEOUT_MS, within } from "../platform/deadline.ts";

const BOOKINGS_AT_ONCE = 10;
const AGAIN = "ON CONFLICT DO UPDATE SET asked = asked + 1";

/** The bookings whose homes must be told that a subscription's cover has changed. They are found through their claims. */
export class CreditReviews implements BackgroundTask {
  readonly name = "credit-reviews";
  readonly #host: KeeperHost;
  readonly #store: Store;

  readonly #ownEnd: () => OwnEnd | undefined;

  constructor(host: KeeperHost, store: Store, ownEnd: () => OwnEnd | undefined) {
    this.#ownEnd = ownEnd;
    this.#host = host;
    this.#store = store;
  }

  add(reference: string): void {
    this.#store.run(`INSERT INTO credit_reviews VALUES (?, 1) ${AGAIN}`, reference);
  }

  /** Every booking in a quota period that is not over. */
  addAll(): void {
    this.#store.run(
      `INSERT INTO credit_reviews SELECT DISTINCT reference, 1 FROM claims WHERE to_ms > ? ${AGAIN}`,
      this.#host.clock.now(),
    );
  }

  dueAtMs(): number | null {
    return this.#store.rows("SELECT 1 FROM credit_reviews LIMIT 1").length > 0 ? 0 : null;
  }

  async run(): Promise<void> {
    const due = this.#store.rows<{ reference: string; asked: number }>(
      "SELECT * FROM credit_reviews LIMIT ?",
      BOOKINGS_AT_ONCE,
    );
    const ownEnd = this.#ownEnd();
    const outcomes = await Promise.allSettled(
      due.map(async ({ reference, asked }) => {
        const home = this.#host.home(nameOfHome(homeOf(reference)));
        await within(this.#host.clock, CALL_TIMEOUT_MS, home.reviewCredit(reference, ownEnd));
        // One that was asked for again meanwhile stays.
        this.#store.run("DELETE FROM credit_reviews WHERE reference = ? AND asked = ?", reference, asked);
      }),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
}
