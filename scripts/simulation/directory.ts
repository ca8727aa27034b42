import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { type MergeHost, Merges } from "../../worker/customers/merge.ts";
import { ObjectIndex } from "../../worker/ledger/directory/object-index.ts";
import { DIRECTORY_SCHEMA } from "../../worker/ledger/schema.ts";
import { Store } from "../../worker/ledger/store.ts";
import { TaskScheduler } from "../../worker/ledger/task-scheduler.ts";
import type { Erasure, PersonsErasure } from "../../worker/operations/privacy/erasure.ts";
import type { PrivacyHost } from "../../worker/operations/privacy/host.ts";
import { ErasureRepeats } from "../../worker/operations/privacy/repeats.ts";
import { visitAll } from "../../worker/operations/visit.ts";
import type { Log } from "../../worker/platform/log.ts";
import type { Life } from "./durable-object.ts";

/** The directory's index, merges and erasures, wired as its object wires them. */
export class Directory {
  readonly index: ObjectIndex;
  readonly merges: Merges;
  readonly repeats: ErasureRepeats;
  readonly tasks: TaskScheduler;
  readonly #store: Store;
  readonly #host: PrivacyHost;

  constructor({ name, sql, clock }: Life, host: PrivacyHost & MergeHost, log: Log) {
    this.#store = new Store(sql, DIRECTORY_SCHEMA);
    this.#host = host;
    this.index = new ObjectIndex(this.#store, clock);
    this.merges = new Merges(host);
    this.repeats = new ErasureRepeats(this.#store, this.index, host);
    this.tasks = new TaskScheduler({ name, clock, log });
    this.tasks.add(this.repeats);
    this.tasks.reviewSoon();
  }

  isUpgrading(): boolean {
    return false;
  }

  erase(erasure: Erasure, names: KeeperName[]): Promise<string[]> {
    return visitAll(names, (name) => this.#host.journal(name).erase(erasure));
  }

  repeatErasure(erasure: PersonsErasure): void {
    if (!this.#store.exists) return;
    this.repeats.add(erasure);
    this.tasks.noteWrite();
  }
}
