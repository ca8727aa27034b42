import type { OwnEnd } from "../../domain/booking/pricing/plan-cover.ts";
import type { Booking } from "../../domain/booking/state/booking.ts";
import type { BookingEvent } from "../../domain/booking/state/events.ts";
import type { Refusal } from "../../domain/core/refusal.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import { BOOKING_TABLES } from "../booking/tables.ts";
import { cover } from "../catalog/cover.ts";
import { followWith } from "../followers/log-followers.ts";
import type { ClaimantsQuery } from "../ledger/claims/claim-book.ts";
import { Home } from "../ledger/home/home.ts";
import type { Access, Order, Reading } from "../ledger/home/order.ts";
import type { Ticket } from "../ledger/host.ts";
import { disowned } from "../operations/audit/claims.ts";
import { channelsOf } from "./booking-channels.ts";
import { homeHost } from "./hosts.ts";
import { JournalObject } from "./journal-object.ts";

/** One service on one date of its own zone. */
export class ServiceDay extends JournalObject<BookingEvent, Booking> {
  protected readonly host = homeHost(this.ctx, this.env);
  protected readonly home = new Home(this.host, followWith({ tables: BOOKING_TABLES, channels: channelsOf(this.env) }));
  protected readonly journal = this.home;
  protected readonly keeper = this.home.keeper;

  execute(order: Order): Promise<Booking | Refusal> {
    return this.home.execute(order);
  }

  executeAll(orders: Order[]): Promise<PromiseSettledResult<Booking | Refusal>[]> {
    return Promise.allSettled(orders.map((order) => this.home.execute(order)));
  }

  async cover(references: string[], catalogVersion: number): Promise<Booking[]> {
    return cover(this.home, references, await this.host.catalog(catalogVersion));
  }

  claimants(query: ClaimantsQuery): string[] {
    return this.keeper.claims.claimants(query);
  }

  /** A page of the bookings that have a claim on this day and, where asked for, of its waiters. */
  reviewed(after: string, limit: number, withWaiters: boolean): string[] {
    const waiters = withWaiters ? this.home.waitlist.referencesAfter(after, limit) : [];
    return [...this.claimants({ after, limit }), ...waiters].sort().slice(0, limit);
  }

  /** Whoever has a claim here at an instant, or waits for that start. */
  presentAt(atMs: number): string[] {
    return [...this.claimantsDuring({ fromMs: atMs, toMs: atMs + 1 }), ...this.home.waitlist.startingAt(atMs)];
  }

  bookings(references: string[]): Booking[] {
    return references.flatMap((reference) => this.home.log.load(reference) ?? []);
  }

  read(access: Access): Promise<Reading | Refusal> {
    return this.home.read(access);
  }
  seriesOf(reference: string, upToSequence?: number): Booking[] {
    return this.home.seriesOf(reference, upToSequence);
  }

  visitOf(access: Access, asOfMs?: number): Promise<Booking[] | Refusal> {
    return this.home.visitOf(access, asOfMs);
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

  reviewCredit(reference: string, ownEnd?: OwnEnd): Promise<void> {
    return this.home.reviewCredit(reference, ownEnd);
  }

  waiters(offset: number, limit: number): { waiters: { position: number; booking: Booking }[]; total: number } {
    const page = this.home.waitlist.page(offset, limit);
    const waiters = page.flatMap(({ reference, place }) => {
      const booking = this.home.log.load(reference);
      return booking ? [{ position: place, booking }] : [];
    });
    return { waiters, total: this.home.waitlist.count() };
  }

  async disowned(keeper: KeeperName, tickets: Ticket[]): Promise<Ticket[]> {
    await this.upgrade();
    return disowned(this.home, keeper, tickets);
  }
}
