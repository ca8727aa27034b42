import type { Store } from "../../ledger/store.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import type { PersonsErasure } from "./erasure.ts";

/** Long enough for the alarm to have brought an object back. */
export const REPEAT_AFTER_MS = 60_000;

/**
 * A home that dies between a commit and its projection is in no index and has raised no flag. So each erasure is
 * made once more a little later, for what was given before it.
 */
export class ErasureRepeats implements BackgroundTask {
  readonly name = "erasure repeats";
  readonly #store: Store;
  readonly #erase: (erasure: PersonsErasure) => Promise<void>;

  constructor(store: Store, erase: (erasure: PersonsErasure) => Promise<void>) {
    this.#store = store;
    this.#erase = erase;
  }

  add(erasure: PersonsErasure, nowMs: number): void {
    const json = JSON.stringify({ ...erasure, namedBeforeMs: erasure.namedBeforeMs ?? nowMs });
    this.#store.run("INSERT INTO erasure_repeats VALUES (NULL, ?, ?)", nowMs + REPEAT_AFTER_MS, json);
  }

  dueAtMs(): number | null {
    return this.#next()?.dueAtMs ?? null;
  }

  async run(): Promise<void> {
    const next = this.#next();
    if (!next) return;
    await this.#erase(JSON.parse(next.json));
    this.#store.run("DELETE FROM erasure_repeats WHERE id = ?", next.id);
  }

  #next(): { id: number; dueAtMs: number; json: string } | undefined {
    const query = "SELECT id, due_at_ms AS dueAtMs, erasure_json AS json FROM erasure_repeats ORDER BY id LIMIT 1";
    return this.#store.rows<{ id: number; dueAtMs: number; json: string }>(query)[0];
  }
}
