import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Releases } from "../claims/releases.ts";
import type { Store } from "../store.ts";

/** A booking's claim on its customer. */
export interface Count {
  keeper: KeeperName;
  claimId: string;
  startsAtMs: number;
}

/**
 * The claims that a home's bookings have on their customers. They are kept beside the log: a customer's id must go
 * with an erasure, and a limit can be set after the booking was made.
 */
export class Counts {
  readonly #store: Store;
  readonly #releases: Releases;

  constructor(store: Store, releases: Releases) {
    this.#store = store;
    this.#releases = releases;
  }

  of(reference: string): Count | undefined {
    const query = "SELECT keeper, claim_id AS claimId, starts_at_ms AS startsAtMs FROM counts WHERE reference = ?";
    return this.#store.rows<Count>(query, reference)[0];
  }

  /** Call inside the transaction that changes the booking. Answers the keeper that has a release waiting, if any. */
  replace(reference: string, held: Count | undefined, next: Count | undefined): KeeperName[] {
    if (held === next) return [];
    if (next)
      this.#store.run(
        "INSERT OR REPLACE INTO counts VALUES (?, ?, ?, ?)",
        reference,
        next.keeper,
        next.claimId,
        next.startsAtMs,
      );
    else this.#store.run("DELETE FROM counts WHERE reference = ?", reference);
    if (!held) return [];
    this.#releases.queue({ reference, claimId: held.claimId }, [held.keeper]);
    return [held.keeper];
  }
}
