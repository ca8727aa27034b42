import { DurableObject } from "cloudflare:workers";
import type { Refusal } from "../../domain/core/refusal.ts";
import type { Brief } from "../../domain/disruptions/job.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { forgetLapsed } from "../accounts/accounts.ts";
import { advanceReview, type Progress, type Review } from "../catalog/review.ts";
import { ReviewQueue } from "../catalog/review-queue.ts";
import { WakeUps } from "../catalog/wake-ups.ts";
import { Merges, type Regrouping } from "../customers/merge.ts";
import { type JobReport, Jobs } from "../disruptions/jobs.ts";
import { ObjectIndex } from "../ledger/directory/object-index.ts";
import type { Flag, Report } from "../ledger/host.ts";
import type { Entry } from "../ledger/log/subject.ts";
import { DIRECTORY_SCHEMA } from "../ledger/schema.ts";
import { Store } from "../ledger/store.ts";
import { TaskScheduler } from "../ledger/task-scheduler.ts";
import { privacyHostOf } from "../operations/privacy/cloudflare-host.ts";
import type { Erasure, Expiry, PersonsErasure } from "../operations/privacy/erasure.ts";
import { readDue } from "../operations/privacy/read-index.ts";
import { ErasureRepeats } from "../operations/privacy/repeats.ts";
import { Retention, retentionDaysOf } from "../operations/privacy/retention.ts";
import { Upgrade } from "../operations/upgrade.ts";
import { OBJECTS_PER_CALL, visitAll } from "../operations/visit.ts";
import { timers } from "../platform/clock.ts";
import type { Env } from "../platform/env.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { log, messageOf } from "../platform/log.ts";
import { customer, homeNamed, journalNamed } from "../platform/stubs.ts";
import { clockOf } from "./hosts.ts";
import { sqlOf } from "./sql.ts";

const STEPS_PER_RUN = 200;

/** The one object that knows all others. */
export class Directory extends DurableObject<Env> {
  readonly #store = new Store(sqlOf(this.ctx), DIRECTORY_SCHEMA);
  readonly #index = new ObjectIndex(this.#store, timers);
  readonly #tasks = new TaskScheduler({ name: "directory", clock: clockOf(this.ctx), log });
  readonly #reviews = new ReviewQueue(this.#store, this.#tasks, timers, (review) => this.#advance(review));
  readonly #merges = new Merges({
    clock: timers,
    linkSecret: this.env.LINK_SECRET,
    customer: (id) => customer(this.env, id),
  });
  readonly #wakeUps = new WakeUps(this.#store, this.#index, (home, version) => homeNamed(this.env, home).wake(version));
  readonly #upgrade = new Upgrade(this.#store, (after) => this.#upgradeAfter(after));
  readonly #repeats = new ErasureRepeats(this.#store, this.#index, privacyHostOf(this.env));
  readonly #jobs = new Jobs(this.env, this.#store, this.#tasks);

  constructor(state: DurableObjectState, env: Env) {
    super(state, env);
    const days = retentionDaysOf(env);
    if (days !== null) this.#tasks.add(new Retention(this.#store, days, (...step) => this.expire(...step)));
    this.#tasks.add(this.#repeats);
    this.#tasks.add(this.#wakeUps);
    this.#tasks.add(this.#upgrade);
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

  startJob(brief: Brief, idempotency: Idempotency): Promise<JobReport | Refusal> {
    return this.#jobs.start(brief, idempotency);
  }

  undoJob(id: string): Promise<JobReport | Refusal> {
    return this.#jobs.undo(id);
  }

  job(id: string): JobReport | Refusal {
    return this.#jobs.report(id);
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

  /** Whether some objects may not have written what this release expects of the read tables. */
  isUpgrading(): boolean {
    return this.#upgrade.dueAtMs() !== null;
  }

  erase(erasure: Erasure, names: KeeperName[]): Promise<string[]> {
    return visitAll(names, (name) => journalNamed(this.env, name).erase(erasure));
  }

  /** One step of the retention task. */
  async expire(erasure: Expiry, after: string): Promise<string | null> {
    await forgetLapsed(this.env);
    const { names, rest } = await readDue(privacyHostOf(this.env).read, erasure.endedBeforeMs, after);
    await this.erase(erasure, names);
    return rest;
  }

  repeatErasure(erasure: PersonsErasure): void {
    if (!this.#store.exists) return;
    this.#repeats.add(erasure);
    this.#tasks.noteWrite();
  }

  trailsOf(customers: string[], names: KeeperName[]): Promise<Entry[][]> {
    return visitAll(names, (name) => journalNamed(this.env, name).trailsOf(customers));
  }

  regroup(regrouping: Regrouping): Promise<Refusal | null> {
    return this.#merges.regroup(regrouping);
  }

  allowZoneChange(serviceId: number, zone: string): boolean {
    return this.#index.allowZoneChange(serviceId, zone);
  }

  async #upgradeAfter(after: string): Promise<string | null> {
    const names = this.list("", after, OBJECTS_PER_CALL);
    await visitAll(names, (name) =>
      journalNamed(this.env, name)
        .upgrade()
        .then(() => []),
    );
    return names.length < OBJECTS_PER_CALL ? null : (names.at(-1) ?? null);
  }

  #advance(review: Review): Promise<Progress> {
    return advanceReview(this.env, (...page) => this.list(...page), review, STEPS_PER_RUN);
  }
}
