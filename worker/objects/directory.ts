import { DurableObject } from "cloudflare:workers";
import type { Refusal } from "../../domain/core/refusal.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { forgetLapsed } from "../accounts/accounts.ts";
import { advanceReview, type Progress, type Review } from "../catalog/review.ts";
import { ReviewQueue } from "../catalog/review-queue.ts";
import { WakeUps } from "../catalog/wake-ups.ts";
import { type Regrouping, regroup } from "../customers/merge.ts";
import { ObjectIndex } from "../ledger/directory/object-index.ts";
import type { Flag, Report } from "../ledger/host.ts";
import { KeyedLock } from "../ledger/keyed-lock.ts";
import type { Entry } from "../ledger/log/subject.ts";
import { DIRECTORY_SCHEMA } from "../ledger/schema.ts";
import { Store } from "../ledger/store.ts";
import { TaskScheduler } from "../ledger/task-scheduler.ts";
import type { Erasure } from "../operations/privacy/erasure.ts";
import { Retention, retentionDaysOf } from "../operations/privacy/retention.ts";
import { type Swept, sweep } from "../operations/privacy/sweep.ts";
import { Upgrade } from "../operations/upgrade.ts";
import { timers } from "../platform/clock.ts";
import type { Env } from "../platform/env.ts";
import { log, messageOf } from "../platform/log.ts";
import { homeNamed, journalNamed } from "../platform/stubs.ts";
import { clockOf } from "./hosts.ts";
import { sqlOf } from "./sql.ts";

const STEPS_PER_RUN = 200;

/** The one object that knows all others. */
export class Directory extends DurableObject<Env> {
  readonly #store = new Store(sqlOf(this.ctx), DIRECTORY_SCHEMA);
  readonly #index = new ObjectIndex(this.#store, timers);
  readonly #tasks = new TaskScheduler({ name: "directory", clock: clockOf(this.ctx), log });
  readonly #reviews = new ReviewQueue(this.#store, this.#tasks, timers, (review) => this.#advance(review));
  readonly #turns = new KeyedLock();
  readonly #wakeUps = new WakeUps(this.#store, this.#index, (home, version) => homeNamed(this.env, home).wake(version));

  constructor(state: DurableObjectState, env: Env) {
    super(state, env);
    const days = retentionDaysOf(env);
    if (days !== null)
      this.#tasks.add(
        new Retention(this.#store, days, async (erasure, after) => {
          await forgetLapsed(env);
          return this.erase(erasure, after);
        }),
      );
    this.#tasks.add(this.#wakeUps);
    this.#tasks.add(new Upgrade(this.#store, (after) => this.#upgrade(after)));
    this.#tasks.reviewSoon();
  }

  override alarm(): Promise<void> {
    return this.#tasks.ring();
  }

  /** Has a service's future bookings claim what it needs: as many as one call allows now, and all a little later. */
  review(serviceId: number, catalogVersion: number): Promise<Progress> {
    this.#reviews.add(serviceId);
    const review: Review = { serviceId, catalogVersion, afterDay: "", afterReference: "" };
    // The service is saved by now and the queue finishes the work, so a fault here must not fail the request.
    return this.#advance(review).catch((error: unknown) => {
      log("chore_failed", { object: "directory", chore: this.#reviews.name, error: messageOf(error) });
      return { conflicts: [], rest: review };
    });
  }

  enter(name: KeeperName, zone: string | null): boolean {
    // The first entry creates the tables, and with them the retention task falls due.
    this.#tasks.reviewSoon();
    return this.#index.enter(name, zone);
  }

  list(prefix: string, after: string, limit: number): KeeperName[] {
    return this.#index.list(prefix, after, limit);
  }

  count(prefix: string): number {
    return this.#index.count(prefix);
  }

  unknown(names: string[]): string[] {
    return this.#index.unknown(names);
  }

  report(name: KeeperName, report: Report): void {
    this.#index.report(name, report);
  }

  flagged(flag: Flag): KeeperName[] {
    return this.#index.flagged(flag);
  }

  /** Call after a catalog change that may have made room. */
  wakeWaitlists(catalogVersion: number): void {
    if (!this.#store.exists) return;
    this.#wakeUps.add(catalogVersion, timers.now());
    this.#tasks.noteWrite();
  }

  erase(erasure: Erasure, after: string): Promise<Swept<string>> {
    return sweep(this.#index, after, (name) => journalNamed(this.env, name).erase(erasure));
  }

  trailsOf(email: string, after: string): Promise<Swept<Entry[]>> {
    return sweep(this.#index, after, (name) => journalNamed(this.env, name).trailsOf(email));
  }

  /** Merges take turns, so that no two can close a circle. */
  regroup(regrouping: Regrouping): Promise<Refusal | null> {
    return this.#turns.withLock("merges", () => regroup(this.env, regrouping));
  }

  allowZoneChange(serviceId: number, zone: string): boolean {
    return this.#index.allowZoneChange(serviceId, zone);
  }

  async #upgrade(after: string): Promise<string | null> {
    const visit = async (name: KeeperName): Promise<never[]> => {
      await journalNamed(this.env, name).upgrade();
      return [];
    };
    return (await sweep(this.#index, after, visit)).rest;
  }

  #advance(review: Review): Promise<Progress> {
    return advanceReview(this.env, (...page) => this.list(...page), review, STEPS_PER_RUN);
  }
}
