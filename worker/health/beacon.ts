import type { Chore } from "../ledger/agenda.ts";
import { CALL_TIMEOUT_MS, within } from "../ledger/deadline.ts";
import type { HomeHost } from "../ledger/host.ts";
import type { Store } from "../ledger/store.ts";

/** Tells the directory when a home is in trouble and when that is over, so that the health page need not ask them all. */
export class Beacon implements Chore {
  readonly name = "beacon";
  readonly #host: HomeHost;
  readonly #store: Store;
  readonly #isTroubled: () => boolean;

  constructor(host: HomeHost, store: Store, isTroubled: () => boolean) {
    this.#host = host;
    this.#store = store;
    this.#isTroubled = isTroubled;
  }

  dueAtMs(): number | null {
    const [last] = this.#store.rows<{ is_troubled: number | null }>("SELECT is_troubled FROM beacon");
    return (last ? last.is_troubled : 0) === Number(this.#isTroubled()) ? null : 0;
  }

  async run(): Promise<void> {
    const isTroubled = this.#isTroubled();
    // Until the directory answers, nobody knows what it holds.
    this.#store.run("INSERT OR REPLACE INTO beacon VALUES (1, NULL)");
    await within(this.#host.clock, CALL_TIMEOUT_MS, this.#host.report(isTroubled));
    this.#store.run("UPDATE beacon SET is_troubled = ?", Number(isTroubled));
  }
}
