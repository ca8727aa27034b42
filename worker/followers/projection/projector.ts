import type { HomeHost, KeeperHost } from "../../ledger/host.ts";
import { Cursor } from "../../ledger/log/cursor.ts";
import type { EventLog, Stretch } from "../../ledger/log/event-log.ts";
import type { Entry, Folded } from "../../ledger/log/subject.ts";
import type { Store } from "../../ledger/store.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import { within } from "../../platform/deadline.ts";
import { statementsFor } from "./sources.ts";
import type { Projection, ReadTables } from "./tables.ts";

export const PROJECTION_TIMEOUT_MS = 10_000;

/** Follows the log into the read tables, a page at a time. */
export class Projector implements BackgroundTask {
  readonly name = "projection";
  readonly follows = "mail";
  readonly cursor: Cursor;
  readonly projection: Projection;
  readonly #host: KeeperHost;
  readonly #log: EventLog<Entry, Folded>;

  constructor(host: HomeHost, store: Store, log: EventLog<Entry, Folded>, tables: ReadTables) {
    this.projection = { ...log.subject, ...tables, linkSecret: host.linkSecret };
    this.#host = host;
    this.#log = log;
    this.cursor = new Cursor(store, log, this.name);
  }

  dueAtMs(): number | null {
    return this.cursor.isBehind ? 0 : null;
  }

  async run(): Promise<void> {
    const { stretches, end } = this.cursor.nextPage();
    await this.#project(stretches);
    this.cursor.moveTo(end);
  }

  /** How long the oldest event that is not in the read tables has waited. */
  lagMs(): number {
    const [oldest] = this.#log.eventsAfter(this.cursor.position, 1);
    return oldest ? Math.max(0, this.#host.clock.now() - oldest.atMs) : 0;
  }

  /** Writes the bookings that were erased ahead of their turn. Rejects if D1 does not take them. */
  projectErasures(): Promise<void> {
    return this.projectWhole(this.#log.erasedAfter(this.cursor.position));
  }

  async projectWhole(references: readonly string[]): Promise<void> {
    if (references.length > 0)
      await this.#project(references.map((reference) => ({ earlier: [], fresh: this.#log.trail(reference) })));
  }

  #project(stretches: readonly Stretch<Entry>[]): Promise<void> {
    return within(
      this.#host.clock,
      PROJECTION_TIMEOUT_MS,
      this.#host.project(statementsFor(stretches, this.projection)),
    );
  }
}
