import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { HomeHost, Release, Ticket } from "../host.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import type { Keeper } from "./keeper.ts";

const TICKETS_PER_CALL = 500;

/** The durable outbox of claims that this home no longer needs. */
export class Releases implements BackgroundTask {
  readonly name = "releases";
  readonly #host: HomeHost;
  readonly #own: Keeper;
  /** By claim id. Only a courtesy, so a restart may forget it. */
  readonly #offerAfterMs = new Map<string, number>();

  constructor(host: HomeHost, own: Keeper) {
    this.#host = host;
    this.#own = own;
  }

  /** Call inside the transaction that ends the need. The home's own claim goes at once. */
  queue({ offerAfterMs, ...ticket }: Release, keepers: readonly KeeperName[]): void {
    if (offerAfterMs) {
      for (const [claimId, atMs] of this.#offerAfterMs)
        if (atMs <= this.#host.clock.now()) this.#offerAfterMs.delete(claimId);
      this.#offerAfterMs.set(ticket.claimId, offerAfterMs);
    }
    for (const keeper of keepers) {
      if (keeper === this.#host.name) this.#own.claims.drop(ticket);
      else
        this.#own.store.run(
          "INSERT OR IGNORE INTO releases VALUES (?, ?, ?)",
          keeper,
          ticket.reference,
          ticket.claimId,
        );
    }
  }

  /** Sends what waits for these keepers. Rejects if one cannot be reached, once the others are done. */
  async send(keepers: readonly KeeperName[]): Promise<void> {
    const outcomes = await Promise.allSettled(keepers.map((keeper) => this.#sendTo(keeper)));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  isQueued({ reference, claimId }: Ticket, keeper: KeeperName): boolean {
    const query = "SELECT 1 FROM releases WHERE keeper = ? AND reference = ? AND claim_id = ?";
    return this.#own.store.rows(query, keeper, reference, claimId).length > 0;
  }

  dueAtMs(): number | null {
    return this.#own.store.rows("SELECT 1 FROM releases LIMIT 1").length > 0 ? 0 : null;
  }

  run(): Promise<void> {
    const waiting = this.#own.store.rows<{ keeper: KeeperName }>("SELECT DISTINCT keeper FROM releases");
    return this.send(waiting.map(({ keeper }) => keeper));
  }

  async #sendTo(keeper: KeeperName): Promise<void> {
    const { store } = this.#own;
    const query = "SELECT reference, claim_id AS claimId FROM releases WHERE keeper = ? LIMIT ?";
    const tickets = store
      .rows<Ticket>(query, keeper, TICKETS_PER_CALL)
      .map((ticket) => ({ ...ticket, offerAfterMs: this.#offerAfterMs.get(ticket.claimId) }));
    if (tickets.length === 0) return;
    await within(this.#host.clock, CALL_TIMEOUT_MS, this.#host.keeper(keeper).release(tickets));
    for (const { reference, claimId } of tickets) {
      store.run("DELETE FROM releases WHERE keeper = ? AND reference = ? AND claim_id = ?", keeper, reference, claimId);
    }
  }
}
