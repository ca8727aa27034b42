import { CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { Flag, HomeHost } from "../host.ts";
import type { Store } from "../store.ts";
import type { BackgroundTask } from "../task-scheduler.ts";

/** Keeps one of a home's flags in the directory true, so that nobody has to ask every home. */
export class FlagReporter implements BackgroundTask {
  readonly name: string;
  readonly #host: HomeHost;
  readonly #store: Store;
  readonly #flag: Flag;
  readonly #isRaised: () => boolean;

  constructor(host: HomeHost, store: Store, flag: Flag, isRaised: () => boolean) {
    // As log lines and the health route call it.
    this.name = `${flag} beacon`;
    this.#host = host;
    this.#store = store;
    this.#flag = flag;
    this.#isRaised = isRaised;
  }

  dueAtMs(): number | null {
    const [last] = this.#store.rows<{ is_raised: number | null }>(
      "SELECT is_raised FROM beacons WHERE flag = ?",
      this.#flag,
    );
    return (last ? last.is_raised : 0) === Number(this.#isRaised()) ? null : 0;
  }

  async run(): Promise<void> {
    const isRaised = this.#isRaised();
    // Until the directory answers, nobody knows what it holds. The revision lets it ignore a report that comes late.
    const [{ revision } = { revision: 0 }] = this.#store.rows<{ revision: number }>(
      "INSERT INTO beacons VALUES (?, 1, NULL) ON CONFLICT DO UPDATE SET revision = revision + 1, is_raised = NULL RETURNING revision",
      this.#flag,
    );
    await within(this.#host.clock, CALL_TIMEOUT_MS, this.#host.report({ flag: this.#flag, isRaised, revision }));
    this.#store.run("UPDATE beacons SET is_raised = ? WHERE flag = ?", Number(isRaised), this.#flag);
  }
}
