import type { Demand } from "../../../domain/schedule/claims.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { briefly, CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import { messageOf } from "../../platform/log.ts";
import type { ClaimRequest, HomeHost, Ticket } from "../host.ts";
import type { Keeper } from "./keeper.ts";
import type { Releases } from "./releases.ts";

const ASKS_PER_KEEPER = 3;
export const RELEASE_WAIT_MS = 2000;
const INTENT_WATCH_MS = 3000;

/** `silent` is not a refusal: the keeper may have granted the claim. */
export type Answer = "granted" | "refused" | "silent";

export type Outcome<Result> = { committed: Result } | { failed: Exclude<Answer, "granted"> };

const keepersOf = (requests: readonly ClaimRequest[]): KeeperName[] => [
  ...new Set(requests.map(({ demand }) => demand.keeper)),
];

interface OpenIntent {
  requests: readonly ClaimRequest[];
  startedAtMs: number;
  ended: Promise<unknown>;
}

/**
 * Gets a booking's claims from their keepers, all or none. The intent that it stores first says only what to
 * give back: one that a restart finds open is abandoned, and the caller's retry starts afresh.
 */
export class Coordinator {
  readonly #host: HomeHost;
  readonly #own: Keeper;
  readonly #releases: Releases;
  readonly #open = new Set<OpenIntent>();

  constructor(host: HomeHost, own: Keeper, releases: Releases) {
    this.#host = host;
    this.#own = own;
    this.#releases = releases;
    const orphans = own.store.rows<Ticket>("SELECT reference, claim_id AS claimId FROM intents");
    for (const ticket of orphans) this.abandon(ticket);
    // Never due, but it keeps the alarm set while an intent is open: after a crash nothing else may start this home.
    const dueAtMs = (): number | null => (this.isBusy ? host.clock.now() + INTENT_WATCH_MS : null);
    own.tasks.add({ name: "intents", dueAtMs, run: async () => {} });
  }

  get isBusy(): boolean {
    return this.#open.size > 0;
  }

  /** How long the oldest attempt has been under way; null if there is none. */
  get oldestAgeMs(): number | null {
    const [oldest] = this.#open;
    return oldest ? this.#host.clock.now() - oldest.startedAtMs : null;
  }

  isOpen({ reference, claimId }: Ticket): boolean {
    return (
      this.#own.store.rows("SELECT 1 FROM intents WHERE reference = ? AND claim_id = ?", reference, claimId).length > 0
    );
  }

  /** What attempts under way have asked, or will ask, of a keeper. */
  pendingAt(keeper: KeeperName): Demand[] {
    return [...this.#open].flatMap(({ requests }) =>
      requests.map(({ demand }) => demand).filter((demand) => demand.keeper === keeper),
    );
  }

  /** Resolves when the attempts that are under way now have ended. */
  settled(): Promise<unknown> {
    return Promise.allSettled([...this.#open].map(({ ended }) => ended));
  }

  /** Runs `commit` in one transaction with the decision that the claims stand. */
  async secure<Result>(requests: readonly ClaimRequest[], commit: () => Result): Promise<Outcome<Result>> {
    const [only, second] = requests;
    // The fast path: one synchronous transaction.
    if (!only || (!second && only.demand.keeper === this.#host.name)) {
      return this.#own.write(() =>
        !only || this.#own.claims.take(only.ticket, only.demand) ? { committed: commit() } : { failed: "refused" },
      );
    }
    const intent = { requests, startedAtMs: this.#host.clock.now(), ended: this.#coordinate(requests, commit) };
    this.#open.add(intent);
    try {
      return await intent.ended;
    } finally {
      this.#open.delete(intent);
    }
  }

  /** Ends an intent, if it is still open, and queues the release of everything it may have been granted. */
  abandon(ticket: Ticket): void {
    this.#own.write(() => this.#releases.queue(ticket, this.#close(ticket) ?? []));
  }

  async ask(ticket: Ticket, demand: Demand): Promise<Answer> {
    const { clock, name } = this.#host;
    if (demand.keeper === name) {
      // Room that appeared while an earlier day was asked goes to the waiters first; the command runner then starts again.
      if (demand.limit && !demand.isOffer && this.#own.priority?.isBehind) return "refused";
      return this.#own.write(() => this.#own.claims.take(ticket, demand)) ? "granted" : "refused";
    }
    for (let asked = 0; asked < ASKS_PER_KEEPER; asked++) {
      try {
        const isGranted = await within(clock, CALL_TIMEOUT_MS, this.#host.keeper(demand.keeper).claim(ticket, demand));
        return isGranted ? "granted" : "refused";
      } catch (error) {
        this.#host.log("claim_unanswered", { object: name, keeper: demand.keeper, error: messageOf(error) });
      }
    }
    return "silent";
  }

  async #coordinate<Result>(requests: readonly ClaimRequest[], commit: () => Result): Promise<Outcome<Result>> {
    const byTicket = Map.groupBy(requests, ({ ticket }) => ticket);
    const tickets = [...byTicket.keys()];
    this.#own.write(() => {
      for (const [{ reference, claimId }, own] of byTicket) {
        this.#own.store.run("INSERT INTO intents VALUES (?, ?, ?)", reference, claimId, JSON.stringify(keepersOf(own)));
      }
    });
    let outcome: Outcome<Result> | undefined;
    try {
      const answer = await this.#askInOrder(requests);
      if (answer !== "granted") outcome = { failed: answer };
      else if (!tickets.every((ticket) => this.isOpen(ticket))) outcome = { failed: "silent" };
      else {
        outcome = this.#own.write(() => {
          for (const ticket of tickets) this.#close(ticket);
          return { committed: commit() };
        });
      }
      return outcome;
    } finally {
      if (!outcome || "failed" in outcome) {
        for (const ticket of tickets) this.abandon(ticket);
        await briefly(this.#host.clock, RELEASE_WAIT_MS, this.#releases.send(keepersOf(requests)));
      }
    }
  }

  /** In one global order, so that two rivals cannot each hold what the other lacks. */
  async #askInOrder(requests: readonly ClaimRequest[]): Promise<Answer> {
    for (const { ticket, demand } of requests.toSorted((a, b) => (a.demand.keeper < b.demand.keeper ? -1 : 1))) {
      const answer = await this.ask(ticket, demand);
      if (answer !== "granted") return answer;
    }
    return "granted";
  }

  /** Removes an intent and returns its keepers; null if it was not open. */
  #close({ reference, claimId }: Ticket): KeeperName[] | null {
    const query = "DELETE FROM intents WHERE reference = ? AND claim_id = ? RETURNING keepers_json";
    const [intent] = this.#own.store.rows<{ keepers_json: string }>(query, reference, claimId);
    return intent ? JSON.parse(intent.keepers_json) : null;
  }
}
