import type { Booking } from "../../../domain/booking/state/booking.ts";
import { wishKeyOf } from "../../../domain/booking/waitlist/waitlist.ts";
import type { Store } from "../store.ts";

/** Who waits in one home, in the order of their first events. It is an index of the log, kept in the same transactions. */
export class Waitlist {
  readonly #store: Store;
  #isEmpty: boolean | undefined;

  constructor(store: Store) {
    this.#store = store;
    store.onRollback(() => {
      this.#isEmpty = undefined;
    });
  }

  get isEmpty(): boolean {
    this.#isEmpty ??= this.#store.rows("SELECT 1 FROM waiters LIMIT 1").length === 0;
    return this.#isEmpty;
  }

  /** Brings a booking's entry in step with its status. */
  note(booking: Booking): void {
    const { reference, place } = booking;
    const position = "(SELECT position FROM booking_events WHERE reference = ?1 AND sequence = 1)";
    this.#isEmpty = undefined;
    if (booking.status !== "waitlisted") this.#store.run(`DELETE FROM waiters WHERE position = ${position}`, reference);
    else
      this.#store.run(
        `INSERT OR REPLACE INTO waiters VALUES (${position}, ?1, ?2, ?3)`,
        reference,
        place.startsAtMs,
        wishKeyOf(booking),
      );
  }

  /** The first waiter of each kind, in order. If one does not fit, neither do those behind it who want the same. */
  heads(): string[] {
    return this.#references(
      "WHERE position IN (SELECT min(position) FROM waiters GROUP BY starts_at_ms, wish) ORDER BY position",
    );
  }

  /** Whether nobody who wants the same stands before this waiter. */
  isHead(booking: Booking): boolean {
    const clause = "WHERE starts_at_ms = ? AND wish = ? ORDER BY position LIMIT 1";
    return this.#references(clause, booking.place.startsAtMs, wishKeyOf(booking))[0] === booking.reference;
  }

  count(): number {
    return this.#store.rows<{ count: number }>("SELECT count(*) AS count FROM waiters")[0]?.count ?? 0;
  }

  startingBy(instantMs: number, limit: number): string[] {
    return this.#references("WHERE starts_at_ms <= ? LIMIT ?", instantMs, limit);
  }

  startingAt(instantMs: number): string[] {
    return this.#references("WHERE starts_at_ms = ? ORDER BY position", instantMs);
  }

  earliestStartMs(): number | null {
    return this.#store.rows<{ at: number | null }>("SELECT min(starts_at_ms) AS at FROM waiters")[0]?.at ?? null;
  }

  /** Counted from 1 among those who wait for the same start. */
  placeOf({ reference, place }: Booking): number | null {
    const query = `SELECT count(*) AS place FROM waiters WHERE starts_at_ms = ?
      AND position <= (SELECT position FROM booking_events WHERE reference = ? AND sequence = 1)`;
    return this.#store.rows<{ place: number }>(query, place.startsAtMs, reference)[0]?.place || null;
  }

  page(offset: number, limit: number): { reference: string; place: number }[] {
    const query = `SELECT reference, row_number() OVER (PARTITION BY starts_at_ms ORDER BY position) AS place
      FROM waiters ORDER BY starts_at_ms, position LIMIT ? OFFSET ?`;
    return this.#store.rows(query, limit, offset);
  }

  referencesAfter(reference: string, limit: number): string[] {
    return this.#references("WHERE reference > ? ORDER BY reference LIMIT ?", reference, limit);
  }

  #references(clause: string, ...parameters: (string | number)[]): string[] {
    return this.#store
      .rows<{ reference: string }>(`SELECT reference FROM waiters ${clause}`, ...parameters)
      .map((row) => row.reference);
  }
}
