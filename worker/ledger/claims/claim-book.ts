import type { Span } from "../../../domain/core/time/days.ts";
import type { Demand } from "../../../domain/schedule/claims.ts";
import { fits, type Limit, type Share, Tally, type Usage, without } from "../../../domain/schedule/occupancy.ts";
import type { Granted } from "../../../domain/schedule/oversell.ts";
import type { Except, Ticket } from "../host.ts";
import type { Store } from "../store.ts";

const TIMES = "from_ms AS fromMs, to_ms AS toMs, pause_from_ms AS pauseFromMs, pause_to_ms AS pauseToMs";
const SHARE = `${TIMES}, seats, session, staff`;

interface PauseColumns {
  pauseFromMs: number | null;
  pauseToMs: number | null;
}

/** A page of references, optionally only those in one class that have another teacher than `notWith`. */
export interface ClaimantsQuery {
  after: string;
  limit: number;
  session?: string;
  notWith?: string;
}

/** The claims that one keeper has granted. Call what writes inside a transaction. */
export class ClaimBook {
  readonly #store: Store;
  /** The table, added up in memory, so that a check costs the same with ten bookings or ten thousand. */
  #tally: Tally | null = null;

  /** Undefined until asked for. It spares every request a query. */
  #earliestDueMs: number | null | undefined;
  readonly #onRoom: () => void;

  /** `onRoom` is called inside the transaction that ends a claim. */
  constructor(store: Store, onRoom: () => void) {
    this.#store = store;
    this.#onRoom = onRoom;
    store.onRollback(() => {
      this.#tally = null;
      this.#earliestDueMs = undefined;
    });
  }

  earliestDueMs(): number | null {
    if (this.#earliestDueMs === undefined) {
      const query = "SELECT min(due_at_ms) AS at FROM claims WHERE due_at_ms IS NOT NULL";
      this.#earliestDueMs = this.#store.rows<{ at: number | null }>(query)[0]?.at ?? null;
    }
    return this.#earliestDueMs;
  }

  overdue(nowMs: number, limit: number): Ticket[] {
    return this.#store.rows<Ticket>(
      "SELECT reference, claim_id AS claimId FROM claims WHERE due_at_ms <= ? LIMIT ?",
      nowMs,
      limit,
    );
  }

  setDue({ reference, claimId }: Ticket, dueAtMs: number | null): void {
    this.#store.run(
      "UPDATE claims SET due_at_ms = ? WHERE reference = ? AND claim_id = ?",
      dueAtMs,
      reference,
      claimId,
    );
    this.#earliestDueMs = undefined;
  }

  usage(except: Except = null): readonly Usage[] {
    const all = this.#loadTally().usage;
    if (except === null) return all;
    const query = `SELECT ${SHARE} FROM claims WHERE reference = ?`;
    return without(
      all,
      [except].flat().flatMap((reference) => this.#shares<Share>(query, reference)),
    );
  }

  /** What a claim must fit beside. The parts of a visit take their new places under one claim id. */
  usageBeside({ reference, claimId }: Ticket, { replaces = [] }: Demand): readonly Usage[] {
    const query = `SELECT ${SHARE} FROM claims WHERE reference = ? AND claim_id <> ?`;
    return without(
      this.usage(reference),
      replaces.flatMap((other) => this.#shares<Share>(query, other, claimId)),
    );
  }

  claimants({ after, limit, session, notWith }: ClaimantsQuery): string[] {
    const query = `SELECT DISTINCT reference FROM claims
      WHERE reference > ?1 AND (?2 IS NULL OR (session = ?2 AND staff IS NOT ?3)) ORDER BY reference LIMIT ?4`;
    const rows = this.#store.rows<{ reference: string }>(query, after, session ?? null, notWith ?? null, limit);
    return rows.map(({ reference }) => reference);
  }

  /** The bookings with a claim that overlaps a span. */
  claimantsDuring({ fromMs, toMs }: Span): string[] {
    const query = "SELECT DISTINCT reference FROM claims WHERE from_ms < ? AND to_ms > ?";
    return this.#store.rows<{ reference: string }>(query, toMs, fromMs).map(({ reference }) => reference);
  }

  ticketsOf(references: readonly string[]): Ticket[] {
    const query =
      "SELECT reference, claim_id AS claimId FROM claims WHERE reference IN (SELECT value FROM json_each(?))";
    return this.#store.rows<Ticket>(query, JSON.stringify(references));
  }

  shareOf({ reference, claimId }: Ticket): Share | null {
    return (
      this.#shares<Share>(`SELECT ${SHARE} FROM claims WHERE reference = ? AND claim_id = ?`, reference, claimId)[0] ??
      null
    );
  }

  /** Up to twenty of the bookings that hold a claim at an instant. */
  referencesAt(atMs: number): string[] {
    const query = `SELECT DISTINCT reference FROM claims
      WHERE from_ms <= ?1 AND ?1 < to_ms AND (pause_from_ms <= ?1 AND ?1 < pause_to_ms) IS NOT 1 LIMIT 20`;
    return this.#store.rows<{ reference: string }>(query, atMs).map(({ reference }) => reference);
  }

  /** The claims with their limits, counted afresh from the table. A booking in the middle of a move counts once. */
  granted(leftOut: readonly Ticket[] = []): Granted[] {
    const rows = this.#shares<Usage & { amount: number | null; unit: Limit["unit"] }>(
      `SELECT ${TIMES}, sum(seats) AS seats, session, NULL AS staff, count(*) AS bookings,
         limit_amount AS amount, limit_unit AS unit
       FROM (SELECT * FROM claims WHERE reference || claim_id NOT IN (SELECT value FROM json_each(?)) GROUP BY reference)
       GROUP BY from_ms, to_ms, pause_from_ms, pause_to_ms, session, limit_amount, limit_unit`,
      JSON.stringify(leftOut.map(({ reference, claimId }) => reference + claimId)),
    );
    return rows.map(({ amount, unit, ...usage }) => ({ ...usage, limit: amount === null ? null : { amount, unit } }));
  }

  /** Takes the claim if it fits beside those of other bookings. */
  take(ticket: Ticket, demand: Demand): boolean {
    if (demand.limit && !fits(this.usageBeside(ticket, demand), demand, demand.limit)) return false;
    this.put(ticket, { ...demand, limit: demand.limit ?? this.#limitOf(ticket.reference) });
    return true;
  }

  /** Stores a claim unchecked, with the limit that it was granted under. */
  put({ reference, claimId }: Ticket, demand: Demand): void {
    const { fromMs, toMs, seats, session, staff, pause, limit, dueAtMs = null } = demand;
    if (dueAtMs !== null) this.#earliestDueMs = undefined;
    this.#loadTally().count(demand, 1);
    const row = [reference, claimId, fromMs, toMs, seats, session, staff, limit?.amount ?? null, limit?.unit ?? null];
    this.#store.run(
      "INSERT INTO claims VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
      ...row,
      dueAtMs,
      pause?.fromMs ?? null,
      pause?.toMs ?? null,
    );
  }

  /** `take` for a request that may be a repeat, or may come after its own release. */
  grant(ticket: Ticket, demand: Demand): boolean {
    if (this.#isIn("claims", ticket)) return true;
    return !this.#isIn("tombstones", ticket) && this.take(ticket, demand);
  }

  drop({ reference, claimId }: Ticket): void {
    const tally = this.#loadTally();
    const query = `DELETE FROM claims WHERE reference = ? AND claim_id = ? RETURNING ${SHARE}`;
    const [share] = this.#shares<Share>(query, reference, claimId);
    if (!share) return;
    tally.count(share, -1);
    if (this.#earliestDueMs !== null) this.#earliestDueMs = undefined;
    this.#onRoom();
  }

  /** Makes sure that a request still under way can never take this claim. */
  bury({ reference, claimId }: Ticket): void {
    this.#store.run("INSERT OR IGNORE INTO tombstones VALUES (?, ?)", reference, claimId);
  }

  /** The rows of a query that selects `TIMES`. */
  #shares<Row extends Share>(query: string, ...parameters: string[]): Row[] {
    return this.#store
      .rows<Row & PauseColumns>(query, ...parameters)
      .map(
        ({ pauseFromMs: fromMs, pauseToMs: toMs, ...row }) =>
          (fromMs === null || toMs === null ? row : { ...row, pause: { fromMs, toMs } }) as Share as Row,
      );
  }

  #isIn(table: "claims" | "tombstones", { reference, claimId }: Ticket): boolean {
    return (
      this.#store.rows(`SELECT 1 FROM ${table} WHERE reference = ? AND claim_id = ?`, reference, claimId).length > 0
    );
  }

  #limitOf(reference: string): Limit | null {
    const query =
      "SELECT limit_amount AS amount, limit_unit AS unit FROM claims WHERE reference = ? AND limit_unit IS NOT NULL";
    return this.#store.rows<Limit>(query, reference)[0] ?? null;
  }

  #loadTally(): Tally {
    this.#tally ??= new Tally(
      this.#shares<Usage>(
        `SELECT ${TIMES}, sum(seats) AS seats, session, staff, count(*) AS bookings
         FROM claims GROUP BY from_ms, to_ms, pause_from_ms, pause_to_ms, session, staff`,
      ),
    );
    return this.#tally;
  }
}
