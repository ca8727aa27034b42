import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Difference } from "../../domain/operations/audit/routes.ts";
import type { HomeRecord } from "../../domain/operations/backup/format.ts";
import type { Job } from "../followers/delivery/channel.ts";
import type { FollowedJournal } from "../followers/log-followers.ts";
import type { Entry, Folded } from "../ledger/log/subject.ts";
import { type AuditAction, auditJournal } from "../operations/audit/steps.ts";
import type { Step } from "../operations/audit/walk.ts";
import { dumpJournal } from "../operations/backup/dump.ts";
import { loadRecord } from "../operations/backup/load.ts";
import { type HomeStatus, statusOf } from "../operations/health/status.ts";
import { type Erasure, erase, trailsOf } from "../operations/privacy/erasure.ts";
import { currentCatalog } from "../platform/catalog/cache.ts";
import { KeeperObject } from "./keeper-object.ts";

/** The calls that every object with a log has. */
export abstract class JournalObject<Event extends Entry = Entry, State extends Folded = Folded> extends KeeperObject {
  protected abstract readonly journal: FollowedJournal<Event, State>;

  async redeliver(channel: string, job: Pick<Job, "reference" | "about" | "audience">): Promise<boolean> {
    const catalog = await currentCatalog(this.env.DB);
    return this.journal.followers.dispatchers.some(
      (dispatcher) => dispatcher.name === channel && dispatcher.redeliver(job, catalog),
    );
  }

  retryParked(reference: string): number {
    return this.journal.followers.retryParked(reference);
  }

  status(): HomeStatus {
    return statusOf(this.journal);
  }

  /** Waking has run its new schema statements. This waits for what they left to do. */
  upgrade(): Promise<void> {
    return this.journal.refolds.finish();
  }

  async audit(action: AuditAction, from: string): Promise<Step<Difference>> {
    await this.upgrade();
    return auditJournal(this.env, this.journal, action, from);
  }

  erase(erasure: Erasure): Promise<string[]> {
    return erase(this.journal, erasure);
  }

  trailsOf(customers: string[]): Event[][] {
    return trailsOf(this.journal, { customers });
  }

  async dump(from: string): Promise<Step<HomeRecord>> {
    return dumpJournal(this.journal, await currentCatalog(this.env.DB), from);
  }

  restore(record: HomeRecord, resources: Catalog["resources"]): Promise<string | null> {
    return loadRecord(this.env, this.journal, { resources }, record);
  }
}
