import { waitUntil } from "cloudflare:workers";
import type { Store } from "../ledger/store.ts";
import type { BackgroundTask } from "../ledger/task-scheduler.ts";
import type { Env } from "../platform/env.ts";
import { directory } from "../platform/stubs.ts";

/** Visits the objects after a name, and answers the name to go on after; null once it has been to all. */
type Visit = (after: string) => Promise<string | null>;

/** An object migrates when it wakes, which a past day might never do. So the directory wakes each once. */
export class Upgrade implements BackgroundTask {
  readonly name = "upgrade";
  readonly #store: Store;
  readonly #visit: Visit;

  constructor(store: Store, visit: Visit) {
    this.#store = store;
    this.#visit = visit;
  }

  dueAtMs(): number | null {
    return this.#after() === undefined ? null : 0;
  }

  async run(): Promise<void> {
    const rest = await this.#visit(this.#after() ?? "");
    if (rest === null) this.#store.run("DELETE FROM upgrade");
    else this.#store.run("UPDATE upgrade SET after_name = ?", rest);
  }

  #after(): string | undefined {
    return this.#store.rows<{ after: string }>("SELECT after_name AS after FROM upgrade")[0]?.after;
  }
}

let isDirectoryWoken = false;

/** The directory too might sleep through an upgrade, so each isolate's first request wakes it. Nothing waits for that. */
export function startUpgrade(env: Env): void {
  if (isDirectoryWoken) return;
  isDirectoryWoken = true;
  waitUntil(
    directory(env)
      .isUpgrading()
      .catch(() => {
        isDirectoryWoken = false;
      }),
  );
}
