import type { Store } from "../store.ts";
import type { BackgroundTask } from "../task-scheduler.ts";

const TRAILS_AT_ONCE = 200;

/**
 * Where a release corrects the fold, a statement of the schema lists the trails that it may concern. This brings
 * what was derived from them up to date, and changes no event.
 */
export class Refolds implements BackgroundTask {
  readonly name = "refolds";
  readonly #store: Store;
  readonly #refold: (references: string[]) => Promise<void>;
  /** Only a migration adds to the list, so once it is empty it stays so. */
  #isDone = false;

  constructor(store: Store, refold: (references: string[]) => Promise<void>) {
    this.#store = store;
    this.#refold = refold;
  }

  dueAtMs(): number | null {
    this.#isDone ||= this.#next().length === 0;
    return this.#isDone ? null : 0;
  }

  async run(): Promise<void> {
    const references = this.#next();
    await this.#refold(references);
    this.#store.run(
      "DELETE FROM refolds WHERE reference IN (SELECT value FROM json_each(?))",
      JSON.stringify(references),
    );
  }

  async finish(): Promise<void> {
    while (this.dueAtMs() !== null) await this.run();
  }

  #next(): string[] {
    return this.#store
      .rows<{ reference: string }>("SELECT reference FROM refolds LIMIT ?", TRAILS_AT_ONCE)
      .map(({ reference }) => reference);
  }
}
