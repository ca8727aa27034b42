import type { Difference } from "../../domain/api/ledger.ts";
import type { HomeRecord } from "../../domain/backup/format.ts";
import type { BookingEvent } from "../../domain/booking/events.ts";
import type { Booking } from "../../domain/booking/evolve.ts";
import type { Catalog } from "../../domain/catalog/catalog.ts";
import type { Refusal } from "../../domain/refusal.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { disowned } from "../audit/claims.ts";
import { type AuditAction, auditHome } from "../audit/steps.ts";
import type { Step } from "../audit/walk.ts";
import { dumpHome } from "../backup/dump.ts";
import { loadRecord } from "../backup/load.ts";
import type { Job } from "../delivery/channel.ts";
import { channelsOf } from "../delivery/channels.ts";
import { type HomeStatus, statusOf } from "../health/status.ts";
import type { ClaimantsQuery } from "../ledger/claim-book.ts";
import { type Access, Home, type Order, type Reading } from "../ledger/home.ts";
import type { Ticket } from "../ledger/host.ts";
import { type Erasure, erase, trailsOf } from "../privacy/erasure.ts";
import { homeHost } from "./hosts.ts";
import { KeeperObject } from "./keeper-object.ts";

/** One service on one date of its own zone. */
export class ServiceDay extends KeeperObject {
  protected readonly host = homeHost(this.ctx, this.env);
  protected readonly home = new Home(this.host, channelsOf(this.env));
  protected readonly keeper = this.home.keeper;

  execute(order: Order): Promise<Booking | Refusal> {
    return this.home.execute(order);
  }

  executeAll(orders: Order[]): Promise<PromiseSettledResult<Booking | Refusal>[]> {
    return Promise.allSettled(orders.map((order) => this.home.execute(order)));
  }

  cover(references: string[], catalogVersion: number): Promise<Booking[]> {
    return this.home.cover(references, catalogVersion);
  }

  claimants(query: ClaimantsQuery): string[] {
    return this.keeper.claims.claimants(query);
  }

  read(access: Access): Promise<Reading | Refusal> {
    return this.home.read(access);
  }
  seriesOf(reference: string, upToSequence?: number): Booking[] {
    return this.home.seriesOf(reference, upToSequence);
  }

  hasReceipt(key: string): boolean {
    return this.home.receipts.has(key);
  }

  settle(tickets: Ticket[]): Promise<(number | null)[]> {
    return this.home.settle(tickets);
  }

  wake(catalogVersion: number): Promise<void> {
    return this.home.wake(catalogVersion);
  }

  waiters(offset: number, limit: number): { waiters: { position: number; booking: Booking }[]; total: number } {
    const page = this.home.line.page(offset, limit);
    const waiters = page.flatMap(({ reference, place }) => {
      const booking = this.home.log.load(reference);
      return booking ? [{ position: place, booking }] : [];
    });
    return { waiters, total: this.home.line.count() };
  }

  async redeliver(channel: string, job: Pick<Job, "reference" | "about" | "audience">): Promise<boolean> {
    const catalog = await this.host.catalog(0);
    return this.home.couriers.some((courier) => courier.name === channel && courier.redeliver(job, catalog));
  }

  retryParked(reference: string): number {
    return this.home.retryParked(reference);
  }

  status(): HomeStatus {
    return statusOf(this.home);
  }

  override audit(action: AuditAction, from: string): Promise<Step<Difference>> {
    return auditHome(this.env, this.home, action, from);
  }

  disowned(keeper: KeeperName, tickets: Ticket[]): Ticket[] {
    return disowned(this.home, keeper, tickets);
  }

  erase(erasure: Erasure): Promise<string[]> {
    return erase(this.home, erasure);
  }

  trailsOf(email: string): BookingEvent[][] {
    return trailsOf(this.home, email);
  }

  async dump(from: string): Promise<Step<HomeRecord>> {
    return dumpHome(this.home, await this.host.catalog(0), from);
  }

  restore(record: HomeRecord, resources: Catalog["resources"]): Promise<string | null> {
    return loadRecord(this.env, this.home, { resources }, record);
  }
}
