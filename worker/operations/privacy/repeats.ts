import { nameOfCustomer } from "../../../domain/schedule/keepers.ts";
import type { ObjectIndex } from "../../ledger/directory/object-index.ts";
import type { Store } from "../../ledger/store.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import { within } from "../../platform/deadline.ts";
import { visitAll } from "../visit.ts";
import type { PersonsErasure } from "./erasure.ts";
import type { PrivacyHost } from "./host.ts";
import { indexedNames } from "./reach.ts";

/** Long enough for the alarm to have brought an object back. */
const REPEAT_AFTER_MS = 60_000;
/** A call that is never answered would hold up every later repeat. */
const VISIT_TIMEOUT_MS = 30_000;

/**
 * A home that dies between a commit and its projection is in no index and has raised no flag. So each erasure is
 * made once more a little later, for what was given before it.
 */
export class ErasureRepeats implements BackgroundTask {
  readonly name = "erasure repeats";
  readonly #store: Store;
  readonly #index: ObjectIndex;
  readonly #host: PrivacyHost;

  constructor(store: Store, index: ObjectIndex, host: PrivacyHost) {
    this.#store = store;
    this.#index = index;
    this.#host = host;
  }

  add(erasure: PersonsErasure): void {
    const nowMs = this.#host.clock.now();
    const json = JSON.stringify({ ...erasure, namedBeforeMs: erasure.namedBeforeMs ?? nowMs });
    this.#store.run("INSERT INTO erasure_repeats VALUES (NULL, ?, ?)", nowMs + REPEAT_AFTER_MS, json);
  }

  dueAtMs(): number | null {
    return this.#next()?.dueAtMs ?? null;
  }

  async run(): Promise<void> {
    const next = this.#next();
    if (!next) return;
    const { clock, read, journal } = this.#host;
    const erasure: PersonsErasure = JSON.parse(next.json);
    const names = await within(
      clock,
      VISIT_TIMEOUT_MS,
      indexedNames(read, this.#index.flagged("behind"), erasure.customers),
    );
    await visitAll([...names, ...erasure.customers.map(nameOfCustomer)], (name) =>
      within(clock, VISIT_TIMEOUT_MS, journal(name).erase(erasure)),
    );
    this.#store.run("DELETE FROM erasure_repeats WHERE id = ?", next.id);
  }

  #next(): { id: number; dueAtMs: number; json: string } | undefined {
    const query = "SELECT id, due_at_ms AS dueAtMs, erasure_json AS json FROM erasure_repeats ORDER BY id LIMIT 1";
    return this.#store.rows<{ id: number; dueAtMs: number; json: string }>(query)[0];
  }
}
