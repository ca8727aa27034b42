import type { Booking } from "../../domain/booking/evolve.ts";
import { type Refusal, refuse } from "../../domain/refusal.ts";
import type { EventLog } from "./event-log.ts";
import type { Store } from "./store.ts";

/** Both are keyed hashes: of the Idempotency-Key with its scope, and of the request's body. */
export interface Idempotency {
  key: string;
  fingerprint: string;
}

/** Remembers successes by idempotency key. A receipt points into the log, so it holds no personal data or token. */
export class Receipts {
  readonly #store: Store;
  readonly #log: EventLog;

  constructor(store: Store, log: EventLog) {
    this.#store = store;
    this.#log = log;
  }

  /** The booking as the first request left it; null if there was no first request. */
  find({ key, fingerprint }: Idempotency): Booking | Refusal | null {
    const query = "SELECT fingerprint, reference, revision FROM receipts WHERE key = ?";
    const [receipt] = this.#store.rows<{ fingerprint: string; reference: string; revision: number }>(query, key);
    if (!receipt) return null;
    if (receipt.fingerprint !== fingerprint) return refuse("idempotency_key_reused", "key_reused");
    return this.#log.load(receipt.reference, receipt.revision);
  }

  save({ key, fingerprint }: Idempotency, { reference, revision }: Booking): void {
    this.#store.run("INSERT INTO receipts VALUES (?, ?, ?, ?)", key, fingerprint, reference, revision);
  }
}
