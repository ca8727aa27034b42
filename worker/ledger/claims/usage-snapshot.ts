import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Usage } from "../../../domain/schedule/occupancy.ts";
import type { UsageOf } from "../../../domain/schedule/vacancy.ts";
import { CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { Except, HomeHost } from "../host.ts";
import type { Keeper } from "./keeper.ts";
import type { Releases } from "./releases.ts";

/**
 * What one decision knows of the keepers. A keeper not yet looked at reads as empty and is noted as a gap.
 * So a refusal is final as it stands, while an acceptance must be decided again once the gaps are filled.
 */
export class UsageSnapshot {
  readonly #host: HomeHost;
  readonly #own: Keeper;
  readonly #releases: Releases;
  readonly #except: Except;
  readonly #seen = new Map<KeeperName, readonly Usage[]>();
  readonly #gaps = new Set<KeeperName>();

  constructor(host: HomeHost, own: Keeper, releases: Releases, except: Except) {
    this.#host = host;
    this.#own = own;
    this.#releases = releases;
    this.#except = except;
  }

  readonly usageOf: UsageOf = (keeper) => {
    if (keeper === this.#host.name) return this.#own.claims.usage(this.#except);
    const seen = this.#seen.get(keeper);
    if (!seen) this.#gaps.add(keeper);
    return seen ?? [];
  };

  get isIncomplete(): boolean {
    return this.#gaps.size > 0;
  }

  /** Rejects if a keeper cannot be reached. A `watcher` is woken when one of them has room. */
  async complete(watcher?: KeeperName): Promise<void> {
    const keepers = [...this.#gaps];
    this.#gaps.clear();
    // Releases go first: a retry must not be refused because of what its own first try left behind.
    await this.#releases.send(keepers);
    const looks = keepers.map(async (keeper) => {
      const usage = await this.#host.keeper(keeper).look(this.#except, watcher);
      this.#seen.set(keeper, usage);
    });
    await within(this.#host.clock, CALL_TIMEOUT_MS, Promise.all(looks));
  }
}
