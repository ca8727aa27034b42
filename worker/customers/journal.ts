import { isRefusal, type Refusal } from "../../domain/core/refusal.ts";
import { type CustomerCommand, decideCustomer } from "../../domain/customers/decide.ts";
import type { CustomerEvent } from "../../domain/customers/events.ts";
import { type CustomerRecord, evolveCustomer } from "../../domain/customers/evolve.ts";
import { groupOf } from "../../domain/customers/group.ts";
import { hasRoomFor } from "../../domain/customers/limit.ts";
import type { Demand } from "../../domain/schedule/claims.ts";
import { customerIn } from "../../domain/schedule/keepers.ts";
import type { Usage } from "../../domain/schedule/occupancy.ts";
import type { Channel } from "../followers/delivery/channel.ts";
import { followWith, type LogFollowers } from "../followers/log-followers.ts";
import type { Except, HomeHost, Ticket } from "../ledger/host.ts";
import { Journal } from "../ledger/log/journal.ts";
import type { Subject } from "../ledger/log/subject.ts";
import { CUSTOMER_SCHEMA } from "../ledger/schema.ts";
import { CALL_TIMEOUT_MS, within } from "../platform/deadline.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { CUSTOMER_TABLES } from "./tables.ts";

/** Longer than for a booking: a block takes effect, and an alert shows in lists, only through the read tables. */
const PROJECTION_WAIT_MS = 2000;

/** The key of a lock, beside that of the trail. */
const CLAIMS = "claims";

const CUSTOMER: Subject<CustomerEvent, CustomerRecord> = {
  evolve: evolveCustomer,
  endsAtMs: ({ updatedAtMs }) => updatedAtMs,
};

export interface CustomerOrder {
  command: CustomerCommand;
  idempotency?: Idempotency | undefined;
}

/** A customer as those who are merged with them call it. */
export interface CustomerCalls {
  record(): Promise<CustomerRecord | null>;
  ownUsage(except: Except): Promise<readonly Usage[]>;
}

/** One customer: the writer of what staff add, and the keeper of the claims that a service's limit counts. */
export class CustomerJournal extends Journal<
  CustomerEvent,
  CustomerRecord,
  LogFollowers<CustomerEvent, CustomerRecord>
> {
  readonly #id: string;
  readonly #other: (id: string) => CustomerCalls;

  constructor(
    host: HomeHost,
    channels: readonly Channel<unknown, CustomerEvent, CustomerRecord>[],
    other: (id: string) => CustomerCalls,
  ) {
    const id = customerIn(host.name) ?? "";
    const follow = followWith({ tables: CUSTOMER_TABLES, channels });
    // Verify reads the rows after a prefix, so it is one character short of the id.
    super(host, { schema: CUSTOMER_SCHEMA, subject: CUSTOMER, follow, prefix: id.slice(0, -1) });
    this.#id = id;
    this.#other = other;
    this.keeper.admits = (demand, ticket) =>
      !demand.allowance || hasRoomFor(demand, demand.allowance, this.keeper.claims.usageBeside(ticket, demand));
  }

  record(): CustomerRecord | null {
    return this.log.load(this.#id);
  }

  trail(): CustomerEvent[] {
    return this.log.trail(this.#id);
  }

  /** Whether a command with this key has been carried out. It is refused if that was another. */
  isRepeat(idempotency: Idempotency): boolean | Refusal {
    const receipt = this.receipts.find(idempotency);
    return isRefusal(receipt) ? receipt : receipt !== null;
  }

  /** Answers whether it changed anything. A command that is refused or changes nothing stores nothing. */
  async execute({ command, idempotency }: CustomerOrder): Promise<boolean | Refusal> {
    const outcome = await this.locks.withLock(this.#id, async () => {
      const repeat = idempotency && this.isRepeat(idempotency);
      if (repeat) return isRefusal(repeat) ? repeat : false;
      const events = decideCustomer(command, this.record());
      if (isRefusal(events) || events.length === 0) return isRefusal(events) && events;
      await this.keeper.open();
      this.keeper.write(() => {
        const last = this.log.append(this.#id, this.log.revisionOf(this.#id), events, this.host.clock.now()).at(-1);
        if (idempotency && last) this.receipts.save(idempotency, { reference: this.#id, revision: last.sequence });
      });
      return true;
    });
    await this.hurryProjection(PROJECTION_WAIT_MS);
    return outcome;
  }

  ownUsage(except: Except): readonly Usage[] {
    return this.keeper.claims.usage(except);
  }

  /** Customers who are merged share their limits. */
  async look(except: Except): Promise<readonly Usage[]> {
    const others = await this.#usageOfOthers(except);
    return [...this.ownUsage(except), ...others];
  }

  /**
   * It takes the claim first and looks at the others then, so of two that race at merged customers at least one sees
   * the other. They take turns here, so that few are in each other's way, and so that no copy of a claim is granted
   * while another is about to give it up.
   */
  claim(ticket: Ticket, demand: Demand): Promise<boolean> {
    const { allowance } = demand;
    if (!allowance) return this.keeper.claim(ticket, demand);
    return this.locks.withLock(CLAIMS, async () => {
      const isRepeat = this.keeper.claims.shareOf(ticket) !== null;
      if (!(await this.keeper.claim(ticket, demand))) return false;
      const others = await this.#usageOfOthers([ticket.reference, ...(demand.replaces ?? [])]);
      if (hasRoomFor(demand, allowance, [...this.keeper.claims.usageBeside(ticket, demand), ...others])) return true;
      // A repeat may be a late one, whose claim its booking has by now.
      if (!isRepeat) this.keeper.write(() => this.keeper.claims.drop(ticket));
      return false;
    });
  }

  #usageOfOthers(except: Except): Promise<Usage[]> {
    const read = async (): Promise<Usage[]> => {
      const { ids } = await groupOf(this.#id, async (id) =>
        id === this.#id ? this.record() : this.#other(id).record(),
      );
      const others = ids.filter((id) => id !== this.#id);
      return (await Promise.all(others.map((id) => this.#other(id).ownUsage(except)))).flat();
    };
    // A call that is never answered would keep the turn from every later claim.
    return within(this.host.clock, CALL_TIMEOUT_MS, read());
  }
}
