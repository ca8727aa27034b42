import type { Refusal } from "../../domain/core/refusal.ts";
import type { SubscriptionReading } from "../../domain/plans/credits.ts";
import type { SubscriptionEvent } from "../../domain/plans/events.ts";
import type { Subscription as State } from "../../domain/plans/evolve.ts";
import type { KeeperName } from "../../domain/schedule/keepers.ts";
import type { Usage } from "../../domain/schedule/occupancy.ts";
import type { ClaimRequest, Except } from "../ledger/host.ts";
import { subscriptionChannelsOf } from "../plans/channels.ts";
import { SubscriptionJournal, type SubscriptionOrder } from "../plans/journal.ts";
import { homeHost } from "./hosts.ts";
import { JournalObject } from "./journal-object.ts";

/** One subscription to a plan. */
export class Subscription extends JournalObject<SubscriptionEvent, State> {
  protected readonly journal = new SubscriptionJournal(homeHost(this.ctx, this.env), subscriptionChannelsOf(this.env));
  protected readonly keeper = this.journal.keeper;

  execute(order: SubscriptionOrder): Promise<State | Refusal> {
    return this.journal.execute(order);
  }

  read(token: string | null): SubscriptionReading | Refusal {
    return this.journal.read(token);
  }

  claimants(): string[] {
    return this.journal.claimants();
  }

  /** A backup may have been made before its bookings had followed a change of its cover. */
  override async adopt(claims: ClaimRequest[]): Promise<void> {
    await super.adopt(claims);
    this.keeper.write(() => this.journal.noteCover());
  }

  override look(except: Except, watcher?: KeeperName): Promise<readonly Usage[]> {
    return this.journal.look(except, watcher);
  }
}
