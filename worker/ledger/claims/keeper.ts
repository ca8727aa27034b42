import type { Demand } from "../../../domain/schedule/claims.ts";
import type { KeeperName } from "../../../domain/schedule/keepers.ts";
import type { Usage } from "../../../domain/schedule/occupancy.ts";
import { CALL_TIMEOUT_MS, within } from "../../platform/deadline.ts";
import type { ClaimRequest, Except, KeeperCalls, KeeperHost, Release, Ticket } from "../host.ts";
import type { Schema } from "../schema.ts";
import { Store } from "../store.ts";
import { TaskScheduler } from "../task-scheduler.ts";
import { ClaimBook } from "./claim-book.ts";
import { Lapses } from "./lapses.ts";
import { OfferDelay } from "./offer-delay.ts";
import { Watchers } from "./watchers.ts";

/** A service-day's waitlist, as those who grant its room must respect it. */
export interface WaitlistPriority {
  /** Room may have appeared that has not been offered yet. */
  readonly isBehind: boolean;
  /** Room may appear at another keeper, unseen from here. */
  readonly dependsOnOthers: boolean;
  noteChange(): void;
  noteCatalog(version: number): void;
  serve(): Promise<void>;
}

/** Owns one thing on one day, and grants claims on it up to its limit. Only a claim's home ever ends it. */
export class Keeper implements KeeperCalls {
  readonly name: KeeperName;
  readonly store: Store;
  readonly claims: ClaimBook;
  readonly tasks: TaskScheduler;
  readonly lapses: Lapses;
  readonly offerDelay = new OfferDelay();
  /** Set by a home. */
  priority: WaitlistPriority | null = null;
  /** Set by a subscription, which grants nothing for times that it does not cover. */
  admits: (demand: Demand, ticket: Ticket) => boolean = () => true;
  readonly #watchers: Watchers;
  readonly #host: KeeperHost;

  constructor(host: KeeperHost, schema: Schema) {
    this.#host = host;
    this.name = host.name;
    this.store = new Store(host.sql, schema);
    this.#watchers = new Watchers(host, this.store, this.offerDelay);
    this.claims = new ClaimBook(this.store, () => {
      this.#watchers.noteRoom();
      this.priority?.noteChange();
    });
    this.lapses = new Lapses(host, this.claims);
    this.tasks = new TaskScheduler(host);
    for (const task of [this.lapses, this.#watchers]) this.tasks.add(task);
    // The platform drops an alarm that fails too often, so every start looks for work as well.
    if (this.store.exists) this.tasks.reviewSoon();
  }

  /** Objects cannot be listed, so each enters the directory before its first write. */
  async open(zone: string | null = null): Promise<boolean> {
    if (this.store.exists) return true;
    if (!(await within(this.#host.clock, CALL_TIMEOUT_MS, this.#host.enrol(zone)))) return false;
    this.store.create();
    return true;
  }

  /** A transaction whose follow-up work is sure to happen. */
  write<Result>(work: () => Result): Result {
    const result = this.store.transaction(work);
    this.tasks.noteWrite();
    return result;
  }

  /** Has the homes that wait for this keeper ask again. Call inside a transaction. */
  noteRoom(): void {
    this.#watchers.noteRoom();
  }

  /** Lets waiters wait for room that an undo may still take back. */
  holdOffersBack(untilMs: number): void {
    this.offerDelay.extend(untilMs, this.#host.clock.now());
  }

  async look(except: Except, watcher?: KeeperName): Promise<readonly Usage[]> {
    if (this.lapses.isOverdue) await this.lapses.catchUp();
    if (watcher) this.#watchers.add(watcher);
    return this.claims.usage(except);
  }

  async claim(ticket: Ticket, demand: Demand): Promise<boolean> {
    await this.open();
    if (this.lapses.isOverdue) await this.lapses.catchUp();
    if (this.priority && demand.limit && !demand.isOffer) {
      this.priority.noteCatalog(demand.catalogVersion ?? 0);
      if (this.priority.dependsOnOthers) await this.priority.serve();
      while (this.priority.isBehind) await this.priority.serve();
    }
    const isGranted = this.admits(demand, ticket) && this.store.transaction(() => this.claims.grant(ticket, demand));
    if (isGranted) this.tasks.noteWrite();
    return isGranted;
  }

  async release(tickets: Release[]): Promise<void> {
    await this.open();
    this.write(() => {
      for (const ticket of tickets) {
        if (ticket.offerAfterMs) this.holdOffersBack(ticket.offerAfterMs);
        this.claims.drop(ticket);
        this.claims.bury(ticket);
      }
    });
  }

  /** Takes the claims of restored bookings whether they fit or not: the bookings exist, and must go on blocking. */
  async adopt(claims: readonly ClaimRequest[]): Promise<void> {
    await this.open();
    this.write(() => {
      for (const { ticket, demand } of claims) if (!this.claims.shareOf(ticket)) this.claims.put(ticket, demand);
    });
  }
}
