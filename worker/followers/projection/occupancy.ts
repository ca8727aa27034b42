import type { Span } from "../../../domain/core/time/days.ts";
import type { Usage } from "../../../domain/schedule/occupancy.ts";
import type { ClaimBook } from "../../ledger/claims/claim-book.ts";
import type { Keeper } from "../../ledger/claims/keeper.ts";
import type { KeeperHost } from "../../ledger/host.ts";
import type { Store } from "../../ledger/store.ts";
import type { BackgroundTask } from "../../ledger/task-scheduler.ts";
import { within } from "../../platform/deadline.ts";
import { PROJECTION_TIMEOUT_MS } from "./projector.ts";
import { type Table, upsert } from "./upsert.ts";

type PackedUsage = [
  fromMs: number,
  toMs: number,
  bookings: number,
  seats: number,
  session: string | null,
  staff: string | null,
  pause?: Span,
];

/** Sorted, so that equal usage gives equal text. */
function packUsage(usage: readonly Usage[]): string {
  const packed = usage.map(
    ({ fromMs, toMs, bookings, seats, session, staff, pause }): PackedUsage =>
      pause ? [fromMs, toMs, bookings, seats, session, staff, pause] : [fromMs, toMs, bookings, seats, session, staff],
  );
  return `[${packed.map((each) => JSON.stringify(each)).sort()}]`;
}

export const unpackUsage = (json: string): Usage[] =>
  (JSON.parse(json) as PackedUsage[]).map(([fromMs, toMs, bookings, seats, session, staff, pause]) => ({
    fromMs,
    toMs,
    bookings,
    seats,
    session,
    staff,
    ...(pause && { pause }),
  }));

const OCCUPANCY: Table<{ keeper: string; json: string; revision: number }> = {
  name: "occupancy",
  key: ["keeper"],
  columns: { keeper: (row) => row.keeper, usage_json: (row) => row.json, revision: (row) => row.revision },
};

/** Keeps a keeper's row in the read tables equal to its claims, for the month view. */
export class OccupancyPublisher implements BackgroundTask {
  readonly name = "occupancy";
  readonly #host: KeeperHost;
  readonly #store: Store;
  readonly #claims: ClaimBook;

  constructor(host: KeeperHost, store: Store, claims: ClaimBook) {
    this.#host = host;
    this.#store = store;
    this.#claims = claims;
  }

  /** What D1 is known to hold; null while a write is unanswered. */
  published(): { revision: number; json: string } | null {
    const [last] = this.#store.rows<{ revision: number; json: string | null }>(
      "SELECT revision, usage_json AS json FROM publication",
    );
    if (!last) return { revision: 0, json: packUsage([]) };
    return last.json === null ? null : { revision: last.revision, json: last.json };
  }

  dueAtMs(): number | null {
    return this.published()?.json === packUsage(this.#claims.usage()) ? null : 0;
  }

  /** Publishes again, over whatever D1 holds. */
  async replace(): Promise<void> {
    if (!this.#store.exists) return;
    await this.#host.project([
      { sql: "UPDATE occupancy SET revision = 0 WHERE keeper = ?", parameters: [this.#host.name] },
    ]);
    await this.run();
  }

  async run(): Promise<void> {
    const json = packUsage(this.#claims.usage());
    // Until D1 answers, nobody knows which revision it holds: hence the null.
    const [{ revision } = { revision: 0 }] = this.#store.rows<{ revision: number }>(
      `INSERT INTO publication VALUES (1, 1, NULL)
       ON CONFLICT DO UPDATE SET revision = revision + 1, usage_json = NULL RETURNING revision`,
    );
    const statements = upsert(OCCUPANCY, [{ keeper: this.#host.name, json, revision }]);
    await within(this.#host.clock, PROJECTION_TIMEOUT_MS, this.#host.project(statements));
    this.#store.run("UPDATE publication SET usage_json = ? WHERE revision = ?", json, revision);
  }
}

export function publishOccupancy(host: KeeperHost, { store, claims, tasks }: Keeper): OccupancyPublisher {
  const publisher = new OccupancyPublisher(host, store, claims);
  tasks.add(publisher);
  return publisher;
}
