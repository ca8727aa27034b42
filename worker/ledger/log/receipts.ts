import type { Booking } from "../../../domain/booking/state/booking.ts";
import { type Refusal, refuse } from "../../../domain/core/refusal.ts";
import type { Idempotency } from "../../platform/idempotency.ts";
import type { Store } from "../store.ts";
import type { EventLog } from "./event-log.ts";
import type { Entry, Folded } from "./subject.ts";

export interface Receipt extends Idempotency {
  reference: string;
  revision: number;
}

/** Remembers successes by idempotency key. A receipt points into the log, so it holds no personal data or token. */
export class Receipts<State extends Folded = Booking> {
  readonly #store: Store;
  readonly #log: EventLog<Entry, State>;

  constructor(store: Store, log: EventLog<Entry, State>) {
    this.#store = store;
    this.#log = log;
  }

  /** The booking as the first request left it; null if there was no first request. */
  find({ key, fingerprint }: Idempotency): State | Refusal | null {
    const query = "SELECT fingerprint, reference, revision FROM receipts WHERE key = ?";
    const [receipt] = this.#store.rows<Omit<Receipt, "key">>(query, key);
    if (!receipt) return null;
    if (receipt.fingerprint !== fingerprint) return refuse("idempotency_key_reused", "key_reused");
    return this.#log.load(receipt.reference, receipt.revision);
  }

  has(key: string): boolean {
    return this.#store.rows("SELECT 1 FROM receipts WHERE key = ?", key).length > 0;
  }

  save({ key, fingerprint }: Idempotency, { reference, revision }: Folded): void {
    this.#store.run("INSERT INTO receipts VALUES (?, ?, ?, ?)", key, fingerprint, reference, revision);
  }
  /** Even a keyed hash of a person's request goes. The key stays used, so that a late retry cannot book them in again. */
  forget(reference: string, beforeSequence = Number.MAX_SAFE_INTEGER): void {
    this.#store.run(
      "UPDATE receipts SET fingerprint = '' WHERE reference = ? AND revision < ?",
      reference,
      beforeSequence,
    );
  }

  /** The same for the requests that invited or changed one participant. */
  forgetParticipant(reference: string, participantId: string): void {
    const query = `UPDATE receipts SET fingerprint = '' WHERE reference = ? AND revision IN (
      SELECT sequence FROM booking_events WHERE reference = ? AND data_json ->> 'participantId' = ?)`;
    this.#store.run(query, reference, reference, participantId);
  }

  /** Those that point into the first `end` events of the log. */
  pageAfter(key: string, end: number, limit: number): Receipt[] {
    const query = `SELECT key, fingerprint, receipts.reference, revision FROM receipts
      CROSS JOIN booking_events AS event ON event.reference = receipts.reference AND sequence = revision
      WHERE key > ? AND position <= ? ORDER BY key LIMIT ?`;
    return this.#store.rows<Receipt>(query, key, end, limit);
  }

  restore({ key, fingerprint, reference, revision }: Receipt): void {
    this.#store.run("INSERT OR REPLACE INTO receipts VALUES (?, ?, ?, ?)", key, fingerprint, reference, revision);
  }
}
