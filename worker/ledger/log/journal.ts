import type { Actor } from "../../../domain/core/events.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import { Keeper } from "../claims/keeper.ts";
import { FlagReporter } from "../directory/flag-reporter.ts";
import type { HomeCalls, HomeHost } from "../host.ts";
import { KeyedLock } from "../keyed-lock.ts";
import type { Schema } from "../schema.ts";
import type { BackgroundTask } from "../task-scheduler.ts";
import { EventLog } from "./event-log.ts";
import type { Follow, Followers } from "./followers.ts";
import { Receipts } from "./receipts.ts";
import { Refolds } from "./refolds.ts";
import type { Entry, Folded, Subject } from "./subject.ts";

/** Staff go back to a list right after a change, so their answer waits this long for the read tables. */
const PROJECTION_WAIT_MS = 250;

/** What has waited this long for the read tables is reported to the directory, so that an erasure finds it. */
export const BEHIND_MS = 300;

export interface JournalSettings<Event extends Entry, State extends Folded, Made extends Followers> {
  schema: Schema;
  subject: Subject<Event, State>;
  follow: Follow<Event, State, Made>;
  /** What its references start with. */
  prefix: string;
}

/** A keeper that also writes a log. It is handed the log's followers, and schedules them. */
export class Journal<Event extends Entry = Entry, State extends Folded = Folded, Made extends Followers = Followers> {
  readonly name: KeeperName;
  readonly prefix: string;
  readonly linkSecret: string;
  readonly keeper: Keeper;
  readonly log: EventLog<Event, State>;
  readonly receipts: Receipts<State>;
  readonly followers: Made;
  readonly refolds: Refolds;
  protected readonly host: HomeHost;
  protected readonly locks = new KeyedLock();
  /** The tasks whose failure the health page should show. */
  readonly #monitored: BackgroundTask[] = [];

  constructor(host: HomeHost, { schema, subject, follow, prefix }: JournalSettings<Event, State, Made>) {
    this.host = host;
    this.name = host.name;
    this.prefix = prefix;
    this.linkSecret = host.linkSecret;
    this.keeper = new Keeper({ ...host, home: (name) => this.homeNamed(name) }, schema);
    const { tasks, store } = this.keeper;
    this.log = new EventLog(store, subject);
    this.receipts = new Receipts(store, this.log);
    this.followers = follow(host, this.keeper, this.log);
    this.refolds = new Refolds(store, (references) => this.#refold(references));
    this.addMonitored(...this.followers.tasks, this.refolds);
    const isTroubled = (): boolean =>
      this.#monitored.some((task) => tasks.isFailing(task)) || this.followers.hasFailures;
    tasks.add(new FlagReporter(host, store, "troubled", isTroubled));
    tasks.add(new FlagReporter(host, store, "behind", () => this.#isBehind()));
  }

  /**
   * Removes the personal data of one trail or, as `extentOf` decides under its lock, of its events before one or of none.
   * It is an event, so no late projection can bring the data back.
   */
  erase(reference: string, actor: Actor, extentOf?: (trail: Event[]) => { before?: number } | null): Promise<void> {
    return this.locks.withLock(reference, async () =>
      this.keeper.write(() => {
        const extent = extentOf ? extentOf(this.log.trail(reference)) : {};
        if (!extent) return;
        const { before } = extent;
        this.#appendErased(reference, actor, extent);
        this.receipts.forget(reference, before);
        this.followers.forget(reference, before);
        this.settleErased(reference);
      }),
    );
  }

  /** Removes one participant's data from a trail, and leaves the rest. */
  eraseParticipant(reference: string, participantId: string, actor: Actor): Promise<void> {
    return this.locks.withLock(reference, async () =>
      this.keeper.write(() => {
        this.#appendErased(reference, actor, { participantId });
        this.receipts.forgetParticipant(reference, participantId);
        this.followers.forgetParticipant(reference, participantId);
      }),
    );
  }

  protected hurryProjection(waitMs = PROJECTION_WAIT_MS): Promise<void> {
    return this.keeper.tasks.hurry(this.followers.projector, waitMs);
  }

  protected addMonitored(...tasks: BackgroundTask[]): void {
    this.#monitored.push(...tasks);
    for (const task of tasks) this.keeper.tasks.add(task);
  }

  protected homeNamed(name: KeeperName): HomeCalls {
    return this.host.home(name);
  }

  /** How long the oldest work that the read tables lack has waited; null if there is none. */
  protected lagMs(): number | null {
    const { projector } = this.followers;
    return projector.dueAtMs() === null ? null : projector.lagMs();
  }

  /** Called inside a transaction for each trail that is folded anew. */
  protected settleRefolded(_state: State): void {}

  /** Called inside the transaction that erases a trail. */
  protected settleErased(_reference: string): void {}

  #isBehind(): boolean {
    const lagMs = this.lagMs();
    // Work that hangs would otherwise not be looked at again before the alarm.
    if (lagMs !== null && lagMs <= BEHIND_MS) this.keeper.tasks.reviewSoon();
    return lagMs !== null && lagMs > BEHIND_MS;
  }

  async #refold(references: string[]): Promise<void> {
    this.keeper.write(() => {
      for (const state of references.flatMap((reference) => this.log.load(reference) ?? [])) this.settleRefolded(state);
    });
    await this.followers.reproject(references);
  }

  #appendErased(reference: string, actor: Actor, data: { participantId?: string; before?: number }): void {
    this.log.append(
      reference,
      this.log.revisionOf(reference),
      [{ type: "erased", actor, data }],
      this.host.clock.now(),
    );
  }
}
