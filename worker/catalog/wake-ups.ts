import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { ObjectIndex } from "../ledger/directory/object-index.ts";
import type { Store } from "../ledger/store.ts";
import type { BackgroundTask } from "../ledger/task-scheduler.ts";
import { SETTLE_MS } from "../platform/catalog/cache.ts";

const HOMES_AT_ONCE = 200;

type Wake = (home: KeeperName, catalogVersion: number) => Promise<void>;

/** A catalog change may make room, so every home with a waitlist is woken: at once, and again when all caches have it. */
export class WakeUps implements BackgroundTask {
  readonly name = "wake-ups";
  readonly #store: Store;
  readonly #index: ObjectIndex;
  readonly #wake: Wake;

  constructor(store: Store, index: ObjectIndex, wake: Wake) {
    this.#store = store;
    this.#index = index;
    this.#wake = wake;
  }

  add(catalogVersion: number, nowMs: number): void {
    for (const dueAtMs of [nowMs, nowMs + SETTLE_MS]) {
      this.#store.run("INSERT OR REPLACE INTO wake_ups VALUES (?, ?, '')", dueAtMs, catalogVersion);
    }
  }

  dueAtMs(): number | null {
    return this.#store.rows<{ at: number | null }>("SELECT min(due_at_ms) AS at FROM wake_ups")[0]?.at ?? null;
  }

  async run(): Promise<void> {
    const [next] = this.#store.rows<{ due_at_ms: number; catalog_version: number; after_name: string }>(
      "SELECT * FROM wake_ups ORDER BY due_at_ms LIMIT 1",
    );
    if (!next) return;
    const homes = this.#index
      .flagged("waiting")
      .filter((name) => name > next.after_name)
      .slice(0, HOMES_AT_ONCE);
    await Promise.all(homes.map((home) => this.#wake(home, next.catalog_version)));
    const last = homes.length === HOMES_AT_ONCE ? homes.at(-1) : undefined;
    const [where, key] = [
      "WHERE due_at_ms = ? AND catalog_version = ?",
      [next.due_at_ms, next.catalog_version],
    ] as const;
    if (last) this.#store.run(`UPDATE wake_ups SET after_name = ? ${where}`, last, ...key);
    else this.#store.run(`DELETE FROM wake_ups ${where}`, ...key);
  }
}
