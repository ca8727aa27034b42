import type { Chore } from "../ledger/agenda.ts";
import { Cursor } from "../ledger/cursor.ts";
import { within } from "../ledger/deadline.ts";
import type { EventLog } from "../ledger/event-log.ts";
import type { KeeperHost } from "../ledger/host.ts";
import type { Store } from "../ledger/store.ts";
import { statementsFor } from "./tables.ts";

export const PROJECTION_TIMEOUT_MS = 10_000;

/** Follows the log into the read tables, a page at a time. */
export class Projector implements Chore {
  readonly name = "projection";
  readonly cursor: Cursor;
  readonly #host: KeeperHost;

  constructor(host: KeeperHost, store: Store, log: EventLog) {
    this.#host = host;
    this.cursor = new Cursor(store, log, this.name);
  }

  dueAtMs(): number | null {
    return this.cursor.isBehind ? 0 : null;
  }

  async run(): Promise<void> {
    const { stretches, end } = this.cursor.nextPage();
    await within(this.#host.clock, PROJECTION_TIMEOUT_MS, this.#host.project(statementsFor(stretches)));
    this.cursor.moveTo(end);
  }
}
