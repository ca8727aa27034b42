import { homeOf } from "../../../domain/core/reference.ts";
import { nameOfHome } from "../../../domain/schedule/keepers.ts";
import { briefly, CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { KeeperHost } from "../host.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import type { ClaimBook } from "./claim-book.ts";

const CLAIMS_AT_ONCE = 500;
/** If a hold's home does not answer in this time, the hold counts a little longer. */
const WAIT_MS = 1500;

/** Only its home ends a claim, so a keeper with an overdue hold or offer asks that home to settle it. */
export class Lapses implements BackgroundTask {
  readonly name = "lapses";
  readonly #host: KeeperHost;
  readonly #claims: ClaimBook;
  #running: Promise<void> | null = null;

  constructor(host: KeeperHost, claims: ClaimBook) {
    this.#host = host;
    this.#claims = claims;
  }

  dueAtMs(): number | null {
    return this.#claims.earliestDueMs();
  }

  get isOverdue(): boolean {
    return (this.dueAtMs() ?? Number.POSITIVE_INFINITY) <= this.#host.clock.now();
  }

  /** Called before answering anyone while `isOverdue`: this, not the alarm, makes a hold lapse on time. */
  async catchUp(): Promise<void> {
    const finish = async (): Promise<void> => {
      while (this.isOverdue) await this.run();
    };
    await briefly(this.#host.clock, WAIT_MS, finish());
  }

  run(): Promise<void> {
    this.#running ??= this.#settle().finally(() => {
      this.#running = null;
    });
    return this.#running;
  }

  async #settle(): Promise<void> {
    const { clock } = this.#host;
    const overdue = this.#claims.overdue(clock.now(), CLAIMS_AT_ONCE);
    const asks = [...Map.groupBy(overdue, ({ reference }) => nameOfHome(homeOf(reference)))].map(
      async ([home, tickets]) => {
        const dueAtMs = await within(clock, CALL_TIMEOUT_MS, this.#host.home(home).settle(tickets));
        for (const [index, ticket] of tickets.entries()) this.#claims.setDue(ticket, dueAtMs[index] ?? null);
      },
    );
    await Promise.all(asks);
  }
}
