import { isCovered } from "../../domain/booking/state/credit.ts";
import { RESTORING_VERSION } from "../../domain/catalog/catalog.ts";
import { LIMITS } from "../../domain/core/limits.ts";
import { isRefusal, type Refusal, refuse } from "../../domain/core/refusal.ts";
import { DAY_MS } from "../../domain/core/time/days.ts";
import { matchesHash } from "../../domain/core/token.ts";
import { dueInvoice, nextInvoiceOf } from "../../domain/plans/billing.ts";
import { ownEndOf, type SubscriptionReading, uncoveredUsage } from "../../domain/plans/credits.ts";
import { checkClaim, decideSubscription, type SubscriptionCommand } from "../../domain/plans/decide.ts";
import type { SubscriptionDraft, SubscriptionEvent } from "../../domain/plans/events.ts";
import { evolveSubscription, type Subscription } from "../../domain/plans/evolve.ts";
import { endsAtMsOf } from "../../domain/plans/periods.ts";
import { type KeeperName, subscriptionIn } from "../../domain/schedule/keepers.ts";
import type { Usage } from "../../domain/schedule/occupancy.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { followWith, type LogFollowers } from "../followers/log-followers.ts";
import type { Except, HomeHost } from "../ledger/host.ts";
import { Journal } from "../ledger/log/journal.ts";
import type { Subject } from "../ledger/log/subject.ts";
import { SUBSCRIPTION_SCHEMA } from "../ledger/schema.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { CreditReviews } from "./credit-reviews.ts";
import { SUBSCRIPTION_TABLES } from "./tables.ts";

/** The platform refuses an alarm in the far future, so a long wait is taken in stages. */
const LONGEST_WAIT_MS = 365 * DAY_MS;

/** Whoever changes the cover waits this long for its bookings to follow, so that the next page shows them. */
const REVIEW_WAIT_MS = 1000;

const NOT_FOUND = refuse("not_found", "no_subscription");

const SUBSCRIPTION: Subject<SubscriptionEvent, Subscription> = {
  evolve: evolveSubscription,
  endsAtMs: (subscription) => subscription.rejectedAtMs ?? endsAtMsOf(subscription),
};

export interface SubscriptionOrder {
  command: SubscriptionCommand;
  /** Null for staff, and for a new subscription. */
  token: string | null;
  idempotency?: Idempotency | undefined;
}

/** One subscription: the writer of its trail, and the keeper of its credits. */
export class SubscriptionJournal extends Journal<
  SubscriptionEvent,
  Subscription,
  LogFollowers<SubscriptionEvent, Subscription>
> {
  readonly #reference: string;
  readonly #reviews: CreditReviews;

  constructor(host: HomeHost, channels: readonly Channel<unknown, SubscriptionEvent, Subscription>[]) {
    const reference = subscriptionIn(host.name) ?? "";
    const follow = followWith({ tables: SUBSCRIPTION_TABLES, channels });
    // Verify reads the rows after a prefix, so it is one character short of the reference.
    super(host, { schema: SUBSCRIPTION_SCHEMA, subject: SUBSCRIPTION, follow, prefix: reference.slice(0, -1) });
    this.#reference = reference;
    this.#reviews = new CreditReviews(host, this.keeper.store, () => ownEndOf(this.log.trail(reference)));
    this.addMonitored(this.#reviews);
    this.keeper.admits = ({ startsAtMs, isWithdrawn }, ticket) => {
      if (isWithdrawn) this.keeper.write(() => this.#reviews.add(ticket.reference));
      return startsAtMs === undefined || isCovered(this.#uncovered(), startsAtMs);
    };
    this.keeper.tasks.add({
      name: "billing",
      dueAtMs: () => {
        const subscription = this.#load();
        const invoice = subscription && nextInvoiceOf(subscription);
        return invoice && Math.min(invoice.fromMs, host.clock.now() + LONGEST_WAIT_MS);
      },
      run: async () => {
        // While its log is only partly restored, an invoice that was issued would look due again.
        if ((await host.catalog(0)).version === RESTORING_VERSION) throw new Error("a restore is under way");
        this.keeper.write(() => this.#bill());
      },
    });
  }

  async execute({ command, token, idempotency }: SubscriptionOrder): Promise<Subscription | Refusal> {
    if (command.type !== "claim" && !this.#opened(token)) return NOT_FOUND;
    // A refused claim stores nothing.
    const refusal = command.type === "claim" && !this.#load() ? checkClaim(command) : null;
    if (refusal) return refusal;
    await this.keeper.open();
    const repeat = idempotency && this.receipts.find(idempotency);
    if (repeat) return repeat;
    if (command.type === "claim" && this.#load()) return refuse("unavailable", "try_again");

    const outcome = this.keeper.write(() => {
      // What was due before this command is billed before it, however late the alarm is.
      this.#bill();
      const events = decideSubscription(command, this.#load(), this.host.clock.now());
      if (isRefusal(events)) return events;
      const uncovered = JSON.stringify(this.#uncovered());
      this.#append(events);
      this.#bill();
      if (JSON.stringify(this.#uncovered()) !== uncovered) this.noteCover();
      const subscription = this.#load();
      if (subscription && idempotency) this.receipts.save(idempotency, subscription);
      return subscription ?? NOT_FOUND;
    });
    await this.keeper.tasks.hurry(this.#reviews, REVIEW_WAIT_MS);
    if (command.actor.type === "staff") await this.hurryProjection();
    return outcome;
  }

  /** Has its bookings follow what it covers now, and its waiters try again. Call inside a transaction. */
  noteCover(): void {
    this.#reviews.addAll();
    this.keeper.noteRoom();
  }

  /** A wrong token and an unknown reference look the same. */
  read(token: string | null): SubscriptionReading | Refusal {
    const subscription = this.#opened(token);
    return subscription
      ? { subscription, events: this.log.trail(this.#reference), usage: this.keeper.claims.usage() }
      : NOT_FOUND;
  }

  /** The bookings that hold a credit in a quota period that is not over, the latest period first. */
  claimants(): string[] {
    return this.keeper.store
      .rows<{ reference: string }>(
        "SELECT reference FROM claims WHERE to_ms > ? ORDER BY to_ms DESC LIMIT ?",
        this.host.clock.now(),
        LIMITS.pageSize,
      )
      .map(({ reference }) => reference);
  }

  async look(except: Except, watcher?: KeeperName): Promise<readonly Usage[]> {
    return [...(await this.keeper.look(except, watcher)), ...this.#uncovered()];
  }

  #uncovered(): Usage[] {
    const subscription = this.#load();
    return subscription ? uncoveredUsage(subscription) : [];
  }

  #load(): Subscription | null {
    return this.log.load(this.#reference);
  }

  #opened(token: string | null): Subscription | null {
    const subscription = this.#load();
    return subscription && (token === null || matchesHash(token, subscription.tokenHash)) ? subscription : null;
  }

  #append(drafts: readonly SubscriptionDraft[]): void {
    this.log.append(this.#reference, this.log.revisionOf(this.#reference), drafts, this.host.clock.now());
  }

  /** Issues what is due. It reads the log and appends in one transaction, so a second alarm finds nothing left. */
  #bill(): void {
    for (let subscription = this.#load(); subscription; subscription = this.#load()) {
      const due = dueInvoice(subscription, this.host.clock.now());
      if (due.length === 0) return;
      this.#append(due);
    }
  }
}
