import type { Refusal } from "../../domain/core/refusal.ts";
import type { CustomerEvent } from "../../domain/customers/events.ts";
import type { CustomerRecord } from "../../domain/customers/evolve.ts";
import type { Demand } from "../../domain/schedule/claims.ts";
import type { Usage } from "../../domain/schedule/occupancy.ts";
import { customerPayloadOf } from "../../domain/webhooks/payload.ts";
import { CustomerJournal, type CustomerOrder } from "../customers/journal.ts";
import type { Except, Ticket } from "../ledger/host.ts";
import type { Idempotency } from "../platform/idempotency.ts";
import { customer } from "../platform/stubs.ts";
import { webhookChannel } from "../webhooks/channels.ts";
import { homeHost } from "./hosts.ts";
import { JournalObject } from "./journal-object.ts";

/** One customer. It stores nothing until staff write on them, or a service's limit counts one of their bookings. */
export class Customer extends JournalObject<CustomerEvent, CustomerRecord> {
  protected readonly journal: CustomerJournal = new CustomerJournal(
    homeHost(this.ctx, this.env),
    [webhookChannel(this.env, customerPayloadOf)],
    (id) => customer(this.env, id),
  );
  protected readonly keeper = this.journal.keeper;

  execute(order: CustomerOrder): Promise<boolean | Refusal> {
    return this.journal.execute(order);
  }

  isRepeat(idempotency: Idempotency): boolean | Refusal {
    return this.journal.isRepeat(idempotency);
  }

  record(): CustomerRecord | null {
    return this.journal.record();
  }

  trail(): CustomerEvent[] {
    return this.journal.trail();
  }

  ownUsage(except: Except): readonly Usage[] {
    return this.journal.ownUsage(except);
  }

  override look(except: Except): Promise<readonly Usage[]> {
    return this.journal.look(except);
  }

  override claim(ticket: Ticket, demand: Demand): Promise<boolean> {
    return this.journal.claim(ticket, demand);
  }
}
