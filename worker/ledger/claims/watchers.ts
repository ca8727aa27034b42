import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { KeeperHost } from "../host.ts";
import type { Store } from "../store.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import type { OfferDelay } from "./offer-delay.ts";

/** The homes whose waitlists depend on this keeper. Each is woken, durably, whenever a claim here ends. */
export class Watchers implements BackgroundTask {
  readonly name = "watchers";
  readonly #host: KeeperHost;
  readonly #store: Store;
  readonly #delay: OfferDelay;

  constructor(host: KeeperHost, store: Store, delay: OfferDelay) {
    this.#delay = delay;
    this.#host = host;
    this.#store = store;
  }

  add(home: KeeperName): void {
    // A keeper that has stored nothing keeps nobody waiting.
    if (this.#store.exists) this.#store.run("INSERT OR IGNORE INTO watchers VALUES (?, 0, 0)", home);
  }

  noteRoom(): void {
    this.#store.run("UPDATE watchers SET changes = changes + 1");
  }

  dueAtMs(): number | null {
    return this.#store.rows("SELECT 1 FROM watchers WHERE told < changes LIMIT 1").length > 0
      ? this.#delay.untilMs
      : null;
  }

  async run(): Promise<void> {
    const waiting = this.#store.rows<{ home: KeeperName; changes: number }>(
      "SELECT home, changes FROM watchers WHERE told < changes",
    );
    const wakes = waiting.map(async ({ home, changes }) => {
      await within(this.#host.clock, CALL_TIMEOUT_MS, this.#host.home(home).wake(0));
      this.#store.run("UPDATE watchers SET told = max(told, ?) WHERE home = ?", changes, home);
    });
    await Promise.all(wakes);
  }
}
