import { isSameZone } from "../../../domain/core/time/zones.ts";
import { type KeeperName, keeperOf } from "../../../domain/schedule/keepers.ts";
import type { Clock } from "../../platform/clock.ts";
import type { Flag, Report } from "../host.ts";
import type { Store } from "../store.ts";

/** Longer than any cache keeps an old catalog. */
const FENCE_MS = 10_000;

/** Sorts after every character of a name. */
const LAST_CHARACTER = "\u007f";

/** The names of all objects that have stored anything. Whatever must visit every booking walks this. */
export class ObjectIndex {
  readonly #store: Store;
  readonly #clock: Pick<Clock, "now">;

  constructor(store: Store, clock: Pick<Clock, "now">) {
    this.#store = store;
    this.#clock = clock;
  }

  /** `zone` is the one in which a service-day's first booking was placed. */
  enter(name: KeeperName, zone: string | null): boolean {
    const keeper = keeperOf(name);
    if (keeper.kind === "day" && zone !== null) {
      const query = "SELECT zone FROM zone_fences WHERE service_id = ? AND until_ms > ?";
      const [fence] = this.#store.rows<{ zone: string }>(query, keeper.serviceId, this.#clock.now());
      if (fence && !isSameZone(fence.zone, zone)) return false;
    }
    this.#store.create();
    this.#store.run("INSERT OR IGNORE INTO entries VALUES (?)", name);
    return true;
  }

  /** A page of the names that start with `prefix`, in order. */
  list(prefix: string, after: string, limit: number): KeeperName[] {
    const query = "SELECT name FROM entries WHERE name > ? AND name < ? ORDER BY name LIMIT ?";
    const rows = this.#store.rows<{ name: KeeperName }>(
      query,
      after > prefix ? after : prefix,
      prefix + LAST_CHARACTER,
      limit,
    );
    return rows.map(({ name }) => name);
  }

  count(prefix: string): number {
    const query = "SELECT count(*) AS count FROM entries WHERE name > ? AND name < ?";
    return this.#store.rows<{ count: number }>(query, prefix, prefix + LAST_CHARACTER)[0]?.count ?? 0;
  }

  unknown(names: readonly string[]): string[] {
    return names.filter((name) => this.#store.rows("SELECT 1 FROM entries WHERE name = ?", name).length === 0);
  }

  report(name: KeeperName, { flag, isRaised, revision }: Report): void {
    const query =
      "INSERT INTO flags VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET is_raised = ?3, revision = ?4 WHERE ?4 > revision";
    this.#store.run(query, flag, name, Number(isRaised), revision);
  }

  flagged(flag: Flag): KeeperName[] {
    const query = "SELECT name FROM flags WHERE flag = ? AND is_raised ORDER BY name";
    return this.#store.rows<{ name: KeeperName }>(query, flag).map(({ name }) => name);
  }

  /** Lets a service without bookings change its zone, and keeps out a first booking still placed in the old one. */
  allowZoneChange(serviceId: number, zone: string): boolean {
    if (this.list(`day/${serviceId}/`, "", 1).length > 0) return false;
    this.#store.create();
    this.#store.run(
      "INSERT OR REPLACE INTO zone_fences VALUES (?, ?, ?)",
      serviceId,
      zone,
      this.#clock.now() + FENCE_MS,
    );
    return true;
  }
}
