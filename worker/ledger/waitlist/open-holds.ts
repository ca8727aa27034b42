import type { Store } from "../store.ts";

/** Who asks for a hold, as a keyed hash of their address, and how many they may have open in one home. */
export interface Holder {
  client: string;
  limit: number;
}

/** The open holds of one home, by client. A row goes when its hold does. */
export class OpenHolds {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** When the first of the client's holds lapses, if they may have no more until then; else null. */
  fullUntilMs({ client, limit }: Holder): number | null {
    const query = "SELECT min(expires_at_ms) AS at FROM holders WHERE client = ? HAVING count(*) >= ?";
    return this.#store.rows<{ at: number }>(query, client, limit)[0]?.at ?? null;
  }

  add({ client }: Holder, reference: string, expiresAtMs: number): void {
    this.#store.run("INSERT INTO holders VALUES (?, ?, ?)", reference, client, expiresAtMs);
  }

  remove(reference: string): void {
    this.#store.run("DELETE FROM holders WHERE reference = ?", reference);
  }
}
